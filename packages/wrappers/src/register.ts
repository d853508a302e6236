import Module from 'node:module'
import { createProject } from '@propkit/compiler'
import { createLoadHook, type LoadHook } from './node/load-hook.ts'
import { hookRequire } from './node/require-hook.ts'

const project = createProject(process.cwd())
hookRequire(project)

// Since Node 22.15, hooks need no thread of their own.
const { registerHooks } = Module as { registerHooks?: (hooks: { load: LoadHook }) => void }
if (registerHooks) registerHooks({ load: createLoadHook(project) })
else Module.register('./register-hooks.js', import.meta.url)
