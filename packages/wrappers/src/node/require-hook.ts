import Module, { createRequire } from 'node:module'
import { helpersPath, type Project, type Target } from '@propkit/compiler'
import { loadStandalone } from '@propkit/unplugin/standalone'
import { tellWatcher } from './watch-mode.ts'

type Compilable = NodeJS.Module & { _compile(code: string, file: string): void }

/** `require` resolves no path that has a query. */
export const REQUIRED: Partial<Target> = {
  format: 'cjs',
  chunks: 'inline',
  helpers: () => helpersPath('cjs'),
}

export function hookRequire(project: Project): void {
  const { extensions } = createRequire(import.meta.url)
  const previous = extensions['.properties']
  const load: NodeJS.RequireExtensions['.js'] = (module, file) => {
    const loaded = loadStandalone(project, file, REQUIRED)
    if (!loaded) return (previous ?? extensions['.js'])(module, file)
    tellWatcher(loaded.dependencies)
    return (module as Compilable)._compile(loaded.code, file)
  }
  // Node tries each extension that it can list, so `./config` would find `config.properties`
  // before `config/index.js`.
  Object.defineProperty(extensions, '.properties', {
    value: load,
    enumerable: false,
    writable: true,
    configurable: true,
  })
  resolveExtensionLast()
}

type Resolve = (request: string, ...rest: unknown[]) => string

/** Lets `./en` find `en.properties`, where it finds nothing else. */
function resolveExtensionLast(): void {
  const loader = Module as unknown as { _resolveFilename: Resolve }
  const resolve = loader._resolveFilename.bind(Module)
  loader._resolveFilename = (request, ...rest) => {
    try {
      return resolve(request, ...rest)
    } catch (error) {
      try {
        return resolve(`${request}.properties`, ...rest)
      } catch {
        throw error
      }
    }
  }
}
