import { createHash } from 'node:crypto'
import type { FileSystem } from '../files/file-system.ts'
import { isPropertiesFile } from '../files/find-files.ts'
import { findRepository, isInNodeModules, isInside } from '../files/paths.ts'
import { globFolders, matchFiles } from './globs.ts'
import { findLinks, type Link, namesOf } from './links.ts'
import type { FileOptions, Globs, Options } from './types.ts'

/** The config file and a plugin's options, resolved. All paths are absolute, with no symlink. */
export interface Config {
  root: string
  /** The git checkout that holds the root, or else the root. */
  repository: string
  /** The config file, where there is one. */
  file: string | undefined
  /** The folders that hold the project's files: the root, and those outside it that globs name. */
  folders: string[]
  /** The symlinks through which globs match. */
  links: Link[]
  /** Each `dts.dir`, as written. */
  declarationFolders: string[]
  /** Changes with any option, and is the same on every machine. */
  fingerprint: string
  handles(file: string): boolean
  excludes(file: string): boolean
  optionsFor(file: string): FileOptions
  /** The config file that gives a file its options in place of this one, where there is such. */
  otherConfigFile(file: string): string | undefined
}

export function resolveConfig(
  fs: FileSystem,
  root: string,
  file: string | undefined,
  stored: Options,
  inline: Options,
): Config {
  const { root: _root, overrides: _overrides, include, exclude, ...shared } = merge(stored, inline)
  const overrides = [...(stored.overrides ?? []), ...(inline.overrides ?? [])]
  const repository = findRepository(fs, root) ?? root

  const named = globFolders(root, [include ?? [], ...overrides.map(({ files }) => files)].flat())
  const links = findLinks(fs, [...named, ...globFolders(root, exclude ?? [])])
  const linked = links
    .map(({ target }) => target)
    .filter(
      (target) =>
        isInside(repository, target) &&
        !isInNodeModules(target) &&
        fs.statSync(target).isDirectory(),
    )
  const matcher = (globs: Globs) => {
    const matches = matchFiles(root, globs)
    return (path: string) => namesOf(path, links).some(matches)
  }
  const isIncluded = include ? matcher(include) : () => true
  const isExcluded = exclude ? matcher(exclude) : () => false
  const layers = overrides.map(({ files, ...options }) => ({ applies: matcher(files), options }))

  return {
    root,
    repository,
    file,
    folders: [root, ...new Set([...named, ...linked].filter((other) => !isInside(root, other)))],
    links,
    declarationFolders: [shared, ...overrides].flatMap(
      ({ dts }) => (typeof dts === 'object' && dts.dir) || [],
    ),
    fingerprint: createHash('sha256')
      .update(JSON.stringify([include, exclude, shared, overrides]))
      .digest('hex')
      .slice(0, 16),
    handles: (path) => isPropertiesFile(path) && isIncluded(path) && !isExcluded(path),
    excludes: isExcluded,
    optionsFor: (path) =>
      layers.reduce(
        (options, layer) => (layer.applies(path) ? merge(options, layer.options) : options),
        shared,
      ),
    otherConfigFile: () => undefined,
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
