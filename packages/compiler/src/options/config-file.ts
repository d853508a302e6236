import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import { decode, type Source } from '@propkit/core'
import type { FileSystem } from '../files/file-system.ts'
import { displayPath } from '../files/paths.ts'
import { defineConfig, type Options } from './types.ts'
import { ConfigError, configErrorAt, validateOptions } from './validate.ts'

const NAMES = ['ts', 'js', 'mjs', 'json', 'mts', 'cts', 'cjs'].map(
  (extension) => `propkit.config.${extension}`,
)

/** Where a folder's config file may be. */
export function configPaths(folder: string): string[] {
  return NAMES.map((name) => join(folder, name))
}

export function isConfigFile(path: string): boolean {
  return NAMES.includes(basename(path))
}

export function findConfigFiles(fs: FileSystem, folder: string): string[] {
  return configPaths(folder).filter((path) => fs.statSync(path, { throwIfNoEntry: false }))
}

/** The text of a folder's config file, where it has one. */
export function readConfigFile(fs: FileSystem, folder: string): Source | undefined {
  const [file, second] = findConfigFiles(fs, folder)
  if (!file) return undefined
  if (second)
    throw new ConfigError(
      `${displayPath(file)}: ${basename(second)} is a config file too. Keep one.`,
    )
  return decode(fs.readFileSync(file), { file }, () => {})
}

export function evaluateConfig(source: Source): Options {
  const value = source.file?.endsWith('.json') ? parseJson(source) : runModule(source)
  return validateOptions(value, source)
}

function parseJson(source: Source): unknown {
  try {
    const value = JSON.parse(source.text)
    // That key is for editors.
    delete value?.$schema
    return value
  } catch (error) {
    const { message } = error as Error
    throw configErrorAt(source, offsetIn(source.text, message), `This is not JSON. ${message}`)
  }
}

/** V8 gives the position of a fault in JSON, or else quotes ten characters on each side of it. */
function offsetIn(text: string, message: string): number {
  const [, token = '', cut, quoted] =
    /token '(.)', (\.{3})?"(.*)"(?:\.{3})? is not/s.exec(message) ?? []
  if (quoted === undefined) return Number(/position (\d+)/.exec(message)?.[1] ?? 0)
  return Math.max(0, cut ? text.indexOf(quoted) + 10 : quoted.indexOf(token))
}

/** Runs it anew each time, and synchronously, as Jest and `require` need. */
function runModule(source: Source): unknown {
  const filename = source.file!
  // Loaded late, since it is slow to load and many projects have no such file.
  const { createJiti }: typeof import('jiti') = createRequire(import.meta.url)('jiti')
  const jiti = createJiti(filename, {
    fsCache: false,
    moduleCache: false,
    tryNative: false,
    interopDefault: false,
    virtualModules: { propkit: entryFor(filename) },
  })
  try {
    const exported = jiti.evalModule(source.text, { filename, forceTranspile: true }) as Record<
      string,
      unknown
    >
    return exported?.__esModule ? exported.default : exported
  } catch (error) {
    const { message = String(error), stack = '' } = Object(error)
    const position = /propkit\.config\.\w+(:\d+:\d+)/.exec(`${message}\n${stack}`)?.[1] ?? ''
    throw new ConfigError(`${displayPath(filename)}${position}: ${message.split('\n')[0].trim()}`, {
      cause: error,
    })
  }
}

/** What a config imports from `propkit`, which jiti would be slow to transpile. */
function entryFor(filename: string): unknown {
  try {
    return createRequire(filename)('propkit')
  } catch {
    // The command was run through npx, in a project that has not installed it.
    return { defineConfig }
  }
}
