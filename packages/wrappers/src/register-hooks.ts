import { createProject } from '@propkit/compiler'
import { createLoadHook, type LoadHook } from './node/load-hook.ts'

/** Runs on the thread that `module.register` starts. */
export const load: LoadHook = createLoadHook(createProject(process.cwd()))
