import {
  rollupBuild,
  viteBuild,
  viteDevSsr,
  viteSsrBuild,
  webpackBuild,
  webpackLoader,
  webpackOnMemfs,
} from './bundlers.ts'

/** Every host that the shared suite runs on. `bundlers.ts` says what a host is. */
export const hosts = [
  viteBuild,
  viteSsrBuild,
  viteDevSsr,
  rollupBuild,
  webpackBuild,
  webpackLoader,
  webpackOnMemfs,
]
