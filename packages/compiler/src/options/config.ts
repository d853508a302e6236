import { createHash } from 'node:crypto'
import { dirname, resolve } from 'node:path'
import type { Source } from '@propkit/core'
import { type FileSystem, ifPresent } from '../files/file-system.ts'
import { isPropertiesFile } from '../files/find-files.ts'
import { findRepository, isInside } from '../files/paths.ts'
import { configPaths, evaluateConfig, readConfigFile } from './config-file.ts'
import { globFolders, matchFiles } from './globs.ts'
import type { FileOptions, Options } from './types.ts'
import { validateOptions } from './validate.ts'

/** The config file and a plugin's options, resolved. All paths are absolute, with no symlink. */
export interface Config {
  root: string
  /** The git checkout that holds the root, or else the root. */
  repository: string
  /** The config file, where there is one. */
  file: string | undefined
  /** The folders that hold the project's files: the root, and those outside it that globs name. */
  folders: string[]
  /** Each `dts.dir`, as written. */
  declarationFolders: string[]
  /** Changes with any option, and is the same on every machine. */
  fingerprint: string
  handles(file: string): boolean
  optionsFor(file: string): FileOptions
}

export interface ConfigLoader {
  /** Every place that the config file may have. */
  paths: string[]
  /**
   * The config as it is on disk now: the same object for as long as the file is unchanged.
   * @throws {ConfigError}
   */
  current(): Config
}

export function createConfigLoader(
  fs: FileSystem,
  hostRoot: string,
  inline: Options = {},
): ConfigLoader {
  validateOptions(inline)
  const folder = realFolder(fs, resolve(hostRoot, inline.root ?? '.'))
  let last: { source: Source | undefined; config: Config } | undefined
  return {
    paths: configPaths(folder),
    current() {
      const source = readConfigFile(fs, folder)
      if (!last || last.source?.file !== source?.file || last.source?.text !== source?.text) {
        last = { source, config: resolveConfig(fs, folder, source, inline) }
      }
      return last.config
    },
  }
}

function resolveConfig(
  fs: FileSystem,
  folder: string,
  source: Source | undefined,
  inline: Options,
): Config {
  const stored = source ? evaluateConfig(source) : {}
  const root =
    inline.root || !stored.root
      ? folder
      : realFolder(fs, resolve(dirname(source!.file!), stored.root))
  const { root: _root, overrides: _overrides, include, exclude, ...shared } = merge(stored, inline)
  const overrides = [...(stored.overrides ?? []), ...(inline.overrides ?? [])]

  const isIncluded = include ? matchFiles(root, include) : () => true
  const isExcluded = exclude ? matchFiles(root, exclude) : () => false
  const layers = overrides.map(({ files, ...options }) => ({
    applies: matchFiles(root, files),
    options,
  }))
  const named = globFolders(root, [include ?? [], ...overrides.map(({ files }) => files)].flat())

  return {
    root,
    repository: findRepository(fs, root) ?? root,
    file: source?.file,
    folders: [root, ...new Set(named.filter((other) => !isInside(root, other)))],
    declarationFolders: [shared, ...overrides].flatMap(
      ({ dts }) => (typeof dts === 'object' && dts.dir) || [],
    ),
    fingerprint: createHash('sha256')
      .update(JSON.stringify([include, exclude, shared, overrides]))
      .digest('hex')
      .slice(0, 16),
    handles: (file) => isPropertiesFile(file) && isIncluded(file) && !isExcluded(file),
    optionsFor: (file) =>
      layers.reduce(
        (options, layer) => (layer.applies(file) ? merge(options, layer.options) : options),
        shared,
      ),
  }
}

function merge<T extends FileOptions>(base: T, over: T): T {
  const present = Object.entries(over).filter(([, value]) => value !== undefined)
  return {
    ...base,
    ...Object.fromEntries(present),
    severity: { ...base.severity, ...over.severity },
  }
}

/** Hosts resolve the symlinks of modules, so the root must be resolved to compare with them. */
function realFolder(fs: FileSystem, folder: string): string {
  return ifPresent(() => fs.realpathSync(folder)) ?? folder
}
