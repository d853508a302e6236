import type { LoadFnOutput } from 'node:module'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { helpersPath, MODULE_ID, type Project, type Target } from '@propkit/compiler'
import { loadStandalone } from '@propkit/unplugin/standalone'
import { REQUIRED } from './require-hook.ts'

/** A `load` hook that serves both `module.register` and `module.registerHooks`. */
export type LoadHook = <Context extends { conditions?: Iterable<string> }, Result>(
  url: string,
  context: Context,
  nextLoad: (url: string, context: Context) => Result,
) => Result | LoadFnOutput

const IMPORTED: Partial<Target> = { helpers: () => pathToFileURL(helpersPath('esm')).href }

export function createLoadHook(project: Project): LoadHook {
  return (url, context, nextLoad) => {
    if (!url.startsWith('file:') || !MODULE_ID.test(url)) return nextLoad(url, context)
    // Deno brings `require` here too.
    const isRequired = [...(context.conditions ?? [])].includes('require')
    const id = fileURLToPath(url) + new URL(url).search
    const module = loadStandalone(project, id, isRequired ? REQUIRED : IMPORTED)
    if (!module) return nextLoad(url, context)
    return { format: isRequired ? 'commonjs' : 'module', source: module.code, shortCircuit: true }
  }
}
