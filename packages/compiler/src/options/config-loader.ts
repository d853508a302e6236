import { dirname, join, resolve } from 'node:path'
import type { Source } from '@propkit/core'
import { type FileSystem, ifPresent } from '../files/file-system.ts'
import { ancestors, isInNodeModules, isInside } from '../files/paths.ts'
import { configPaths, evaluateConfig, readConfigFile } from './config-file.ts'
import { type Config, resolveConfig } from './config.ts'
import type { Options } from './types.ts'
import { validateOptions } from './validate.ts'

export interface ConfigLoader {
  /** Every place that the config file may have, nearest first. */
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
  const start = realFolder(fs, resolve(hostRoot, inline.root ?? '.'))
  const folders = inline.root ? [start] : upToPackage(fs, start)
  let last: { source: Source | undefined; config: Config } | undefined

  const load = (source: Source | undefined): Config => {
    const stored = source ? evaluateConfig(source) : {}
    const root =
      source && !inline.root
        ? realFolder(fs, resolve(dirname(source.file!), stored.root ?? '.'))
        : start
    return withOtherProjects(fs, resolveConfig(fs, root, source?.file, stored, inline))
  }

  return {
    paths: folders.flatMap(configPaths),
    current() {
      let source: Source | undefined
      for (const folder of folders) source ??= readConfigFile(fs, folder)
      if (!last || last.source?.file !== source?.file || last.source?.text !== source?.text) {
        last = { source, config: load(source) }
      }
      return last.config
    },
  }
}

/** A host's root, or a command's working folder, may lie anywhere inside the package. */
function upToPackage(fs: FileSystem, start: string): string[] {
  const folders = ancestors(start)
  const isTop = (folder: string) =>
    ['package.json', '.git'].some((name) =>
      fs.statSync(join(folder, name), { throwIfNoEntry: false }),
    )
  return folders.slice(0, Math.max(0, folders.findIndex(isTop)) + 1)
}

/**
 * A file below another config, as in a workspace's package, is compiled as that config says. Its
 * declaration was written that way, and must be true for whoever imports it.
 */
function withOtherProjects(fs: FileSystem, config: Config): Config {
  const owners = new Map<string, Config | undefined>()
  const ownerOf = (folder: string): Config | undefined => {
    if (
      isInside(folder, config.root) ||
      isInNodeModules(`${folder}/`) ||
      folder === dirname(folder)
    )
      return undefined
    if (!owners.has(folder)) {
      const source = readConfigFile(fs, folder)
      const isOther = source && source.file !== config.file
      owners.set(
        folder,
        isOther ? createConfigLoader(fs, folder).current() : ownerOf(dirname(folder)),
      )
    }
    return owners.get(folder)
  }
  return {
    ...config,
    otherConfigFile: (file) => ownerOf(dirname(file))?.file,
    optionsFor(file) {
      const own = config.optionsFor(file)
      const theirs = ownerOf(dirname(file))?.optionsFor(file)
      // The language of a build is the app's to choose.
      return theirs?.locales ? { ...theirs, locale: own.locale } : (theirs ?? own)
    },
  }
}

/** Hosts resolve the symlinks of modules, so the root must be resolved to compare with them. */
function realFolder(fs: FileSystem, folder: string): string {
  return ifPresent(() => fs.realpathSync(folder)) ?? folder
}
