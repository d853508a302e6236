import type { LoadFnOutput } from 'node:module'
import { basename } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { helpersPath, importByQuery, MODULE_ID, type Project, type Target } from '@propkit/compiler'
import { loadStandalone } from '@propkit/unplugin/standalone'
import { REQUIRED } from './require-hook.ts'
import type { OnLoad } from './watch-mode.ts'

/** A `load` hook that serves both `module.register` and `module.registerHooks`. */
export type LoadHook = <Context extends { conditions?: Iterable<string> }, Result>(
  url: string,
  context: Context,
  nextLoad: (url: string, context: Context) => Result,
) => Result | LoadFnOutput

/** Marks the URL of a module that `require` has asked for. */
export const REQUIRE_QUERY = 'propkit-require'

const IMPORTED: Partial<Target> = {
  helpers: () => pathToFileURL(helpersPath('esm')).href,
  // A specifier is a URL, in which `#` and `%` have a meaning.
  chunks: (chunk) => importByQuery({ ...chunk, file: encodeURIComponent(basename(chunk.file)) }),
}

export function createLoadHook(project: Project, onLoad: OnLoad): LoadHook {
  return (url, context, nextLoad) => {
    if (!url.startsWith('file:') || !MODULE_ID.test(url)) return nextLoad(url, context)
    const { search, searchParams } = new URL(url)
    // Deno brings `require` here too, and says so.
    const isRequired = searchParams.has(REQUIRE_QUERY) || new Set(context.conditions).has('require')
    const id = fileURLToPath(url) + search
    const module = loadStandalone(project, id, isRequired ? REQUIRED : IMPORTED)
    if (!module) return nextLoad(url, context)
    onLoad(module.dependencies)
    return { format: isRequired ? 'commonjs' : 'module', source: module.code, shortCircuit: true }
  }
}
