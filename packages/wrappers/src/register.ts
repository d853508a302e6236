import Module from 'node:module'
import { isMainThread, MessageChannel, parentPort } from 'node:worker_threads'
import { createProject } from '@propkit/compiler'
import { type BunBuilder, setUpBun } from '@propkit/unplugin/standalone'
import { createLoadHook, type LoadHook } from './node/load-hook.ts'
import { hookRequire } from './node/require-hook.ts'
import { tellWatcher } from './node/watch-mode.ts'

declare const Bun:
  | { plugin(plugin: { name: string; setup(build: BunBuilder): void }): void }
  | undefined

function hookNode(): void {
  const project = createProject(process.cwd())
  hookRequire(project)
  // Since Node 22.15, hooks need no thread of their own.
  const { registerHooks } = Module as { registerHooks?: (hooks: { load: LoadHook }) => void }
  if (registerHooks) registerHooks({ load: createLoadHook(project, tellWatcher) })
  else hookOnThread()
}

function hookOnThread(): void {
  // `--require` also runs this file on the hooks' own thread, which unlike a worker has no parent.
  if (!isMainThread && !parentPort) return
  // Only this thread can reach the watcher.
  const { port1, port2 } = new MessageChannel()
  port1.on('message', tellWatcher).unref()
  Module.register('./register-hooks.js', import.meta.url, { data: port2, transferList: [port2] })
}

if (typeof Bun === 'undefined') hookNode()
else Bun.plugin({ name: 'propkit', setup: (build) => setUpBun(build, {}) })
