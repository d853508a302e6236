import Module from 'node:module'
import { createProject } from '@propkit/compiler'
import { type BunBuilder, setUpBun } from '@propkit/unplugin/standalone'
import { createLoadHook, type LoadHook } from './node/load-hook.ts'
import { hookRequire } from './node/require-hook.ts'

declare const Bun:
  | { plugin(plugin: { name: string; setup(build: BunBuilder): void }): void }
  | undefined

function hookNode(): void {
  const project = createProject(process.cwd())
  hookRequire(project)
  // Since Node 22.15, hooks need no thread of their own.
  const { registerHooks } = Module as { registerHooks?: (hooks: { load: LoadHook }) => void }
  if (registerHooks) registerHooks({ load: createLoadHook(project) })
  else Module.register('./register-hooks.js', import.meta.url)
}

if (typeof Bun === 'undefined') hookNode()
else Bun.plugin({ name: 'propkit', setup: (build) => setUpBun(build, {}) })
