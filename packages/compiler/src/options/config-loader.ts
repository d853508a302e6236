import { dirname, join, resolve } from 'node:path'
import type { Source } from '@propkit/core'
import { type FileSystem, ifPresent } from '../files/file-system.ts'
import { ancestors } from '../files/paths.ts'
import { configPaths, evaluateConfig, readConfigFile } from './config-file.ts'
import { type Config, resolveConfig } from './config.ts'
import { withOtherProjects } from './other-projects.ts'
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
    const config = resolveConfig(fs, root, source?.file, stored, inline)
    return withOtherProjects(fs, config, (folder) => createConfigLoader(fs, folder).current)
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

/** Hosts resolve the symlinks of modules, so the root must be resolved to compare with them. */
function realFolder(fs: FileSystem, folder: string): string {
  return ifPresent(() => fs.realpathSync(folder)) ?? folder
}
