import { defineConfig, type UserConfig } from 'tsdown'

const shared = {
  platform: 'node',
  fixedExtension: false,
  tsconfig: '../../tsconfig.json',
  logLevel: 'warn',
  checks: { legacyCjs: false, pluginTimings: false },
} satisfies UserConfig

// `@propkit/core` is a development dependency, so it is bundled.
export default defineConfig([
  {
    ...shared,
    entry: ['src/index.ts', 'src/bin.ts'],
    format: 'esm',
    dts: { entry: 'src/index.ts' },
  },
  { ...shared, entry: 'src/index.ts', format: 'cjs', dts: true },
])
