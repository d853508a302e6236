export type { Target } from './compile/compile.ts'
export { CHUNK_SPECIFIER, HOST_QUERY, MODULE_ID } from './compile/request.ts'
export {
  createDisk,
  type Dependencies,
  type Disk,
  type FileEvent,
  isAffected,
} from './files/disk.ts'
export { createConfigLoader } from './options/config-loader.ts'
export type { Config } from './options/config.ts'
export type { Options } from './options/types.ts'
export { unlessBroken, validateOptions } from './options/validate.ts'
export { followEvents, updateTypings } from './project/follow.ts'
export { type LoaderContext, runLoader } from './project/loader-context.ts'
export { describeProblems, type Problem, textOf } from './project/problems.ts'
export { createProject, type Loaded, type Project } from './project/project.ts'
export { type Watcher, watchProject } from './project/watch.ts'
export { foldersOf } from './project/watched-folders.ts'
export { DECLARATION_NAME } from './typings/location.ts'
export { createTypings, type TypingsResult } from './typings/typings.ts'
