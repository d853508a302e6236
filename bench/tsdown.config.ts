import { defineConfig } from 'tsdown'

// Built, so that no TypeScript loader stands between a benchmark and what it measures.
export default defineConfig({
  entry: ['src/main.ts', 'src/children/*.ts'],
  unbundle: true,
  fixedExtension: false,
  dts: false,
  tsconfig: '../tsconfig.json',
  logLevel: 'warn',
})
