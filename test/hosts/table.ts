import {
  rollupBuild,
  viteBuild,
  viteDevSsr,
  viteSsrBuild,
  webpackBuild,
  webpackLoader,
  webpackOnMemfs,
} from './bundlers.ts'
import { otherBundlers } from './other-bundlers.ts'
import { metro } from './metro.ts'
import { runtimes } from './runtimes.ts'
import { variants } from './variants.ts'

/** Every host that the shared suite runs on, save the frameworks, which have a folder of their own. */
export const hosts = [
  viteBuild,
  viteSsrBuild,
  viteDevSsr,
  rollupBuild,
  webpackBuild,
  webpackLoader,
  webpackOnMemfs,
  ...otherBundlers,
  metro,
  ...runtimes,
  ...variants,
]
