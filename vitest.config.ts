import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    // The built package runs as it does for users, untransformed.
    server: { deps: { external: [/\/dist\//] } },
    // Most tests wait for another process, so the core that Vitest would leave free is used too.
    maxWorkers: '100%',
    // Many tests start a bundler, a JVM or a browser. None of them measures time.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
})
