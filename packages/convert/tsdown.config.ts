import { defineConfig, type UserConfig } from 'tsdown'

const shared = {
  platform: 'node',
  fixedExtension: false,
  tsconfig: '../../tsconfig.json',
  // The user's bundler chooses between Node's build of these and the browser's.
  deps: { neverBundle: [/^#/] },
  logLevel: 'warn',
  checks: { legacyCjs: false, pluginTimings: false },
} satisfies UserConfig

// `@propkit/core` and `@propkit/io` are development dependencies, so they are bundled.
export default defineConfig([
  {
    ...shared,
    entry: ['src/index.ts', 'src/bin.ts'],
    format: 'esm',
    dts: { entry: 'src/index.ts' },
  },
  { ...shared, entry: 'src/index.ts', format: 'cjs', dts: true },
])
