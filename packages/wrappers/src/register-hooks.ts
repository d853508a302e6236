import type { InitializeHook, LoadHook, ResolveHook } from 'node:module'
import type { MessagePort } from 'node:worker_threads'
import { createProject, MODULE_ID } from '@propkit/compiler'
import { createLoadHook, REQUIRE_QUERY } from './node/load-hook.ts'

// These run on the thread that `module.register` starts.

let mainThread: MessagePort | undefined

export const initialize: InitializeHook<MessagePort> = (port) => {
  mainThread = port
}

const loadProperties = createLoadHook(createProject(process.cwd()), (dependencies) =>
  mainThread?.postMessage(dependencies),
)

/**
 * The CommonJS modules whose source comes from a hook, such as that of tsx. Their `require` passes
 * through these hooks as an import would, but can take nothing other than CommonJS.
 */
const hooked = new Set<string | undefined>()

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  const resolved = await nextResolve(specifier, context)
  // Node has made a URL of what was required.
  const isRequired = hooked.has(context.parentURL) && specifier.startsWith('file:')
  if (!isRequired || !MODULE_ID.test(resolved.url)) return resolved
  const url = new URL(resolved.url)
  url.searchParams.set(REQUIRE_QUERY, '')
  return { ...resolved, url: url.href }
}

export const load: LoadHook = async (url, context, nextLoad) => {
  const loaded = await loadProperties(url, context, nextLoad)
  // A hook that was registered later gives TypeScript its source after this one.
  const isHooked = loaded.source != null || /\.c?tsx?($|\?)/.test(url)
  if (loaded.format === 'commonjs' && isHooked) hooked.add(url)
  return loaded
}
