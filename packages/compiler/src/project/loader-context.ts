import { dirname, resolve } from 'node:path'
import { importWithChunkName } from '../emit/chunk-imports.ts'
import type { Options } from '../options/types.ts'
import { textOf } from './problems.ts'
import type { Project } from './project.ts'

/** What propkit uses of the context that webpack, Rspack and Turbopack give a loader. */
export interface LoaderContext {
  resourcePath: string
  resourceQuery: string
  rootContext: string
  mode?: string
  sourceMap?: boolean
  getOptions(): Options | { project: () => Project }
  addDependency(file: string): void
  addMissingDependency(file: string): void
  addContextDependency(folder: string): void
  emitWarning(warning: Error): void
  callback(error: Error | null, content?: string | Buffer, map?: object): void
}

/** Answers a call of a webpack-style loader. `content` is passed on where the file is not propkit's. */
export function runLoader(context: LoaderContext, project: Project, content: Buffer): void {
  const loaded = project.load(context.resourcePath + context.resourceQuery, {
    purpose: context.mode === 'development' ? 'serve' : 'build',
    chunks: (chunk) => importWithChunkName(chunk, context.rootContext),
  })
  if (!loaded) return context.callback(null, content)

  const { module, errors, warnings, dependencies } = loaded
  for (const file of dependencies.files) context.addDependency(file)
  for (const file of dependencies.missing) context.addMissingDependency(file)
  for (const folder of dependencies.folders) context.addContextDependency(folder)
  for (const warning of warnings) context.emitWarning(withoutStack(textOf([warning])))
  if (!module) return context.callback(withoutStack(textOf(errors)))

  const map = context.sourceMap ? module.map?.() : undefined
  // A loader gives absolute sources, which the host makes relative again.
  const sources = map?.sources.map((source) => resolve(dirname(context.resourcePath), source))
  context.callback(null, module.code, map && { ...map, sources })
}

/** The fault is in the user's file, and propkit's stack would only bury that. */
function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: '', hideStack: true })
}
