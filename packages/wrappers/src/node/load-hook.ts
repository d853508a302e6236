import type { LoadFnOutput } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { helpersPath, MODULE_ID, type Project } from '@propkit/compiler'
import { loadStandalone } from '@propkit/unplugin/standalone'

/** A `load` hook that serves both `module.register` and `module.registerHooks`. */
export type LoadHook = <Context, Result>(
  url: string,
  context: Context,
  nextLoad: (url: string, context: Context) => Result,
) => Result | LoadFnOutput

export function createLoadHook(project: Project): LoadHook {
  const helpers = () => pathToFileURL(helpersPath('esm')).href
  return (url, context, nextLoad) => {
    const module =
      url.startsWith('file:') &&
      MODULE_ID.test(url) &&
      loadStandalone(project, fileURLToPath(url) + new URL(url).search, { helpers })
    return module
      ? { format: 'module', source: module.code, shortCircuit: true }
      : nextLoad(url, context)
  }
}
