import { basename, dirname, resolve } from 'node:path'
import { createPathsMatcher, getTsconfig } from 'get-tsconfig'
import type { FileSystem } from '../files/file-system.ts'
import { linkedPackages, packageOf } from '../files/linked-packages.ts'
import { isInNodeModules, isInside } from '../files/paths.ts'
import { walk } from '../files/walk.ts'
import { findSourceFiles, isFrontEndSource } from './source-files.ts'

/**
 * The scripts and templates of the projects at `roots`: of their packages, the workspace packages
 * that those use, and the folders that their tsconfig's `paths` lead to.
 */
export function projectSources(fs: FileSystem, roots: string[]): string[] {
  const own = roots.flatMap((root) => [root, packageOf(fs, root) ?? root])
  const used = [...new Set(own)].flatMap((root) => [
    ...linkedPackages(fs, root),
    ...aliasedFolders(root).filter((folder) => !isInside(root, folder)),
  ])
  const folders = new Set([...own, ...used])
  return [...folders].flatMap((folder) => findSourceFiles(fs, folder, isFrontEndSource))
}

/** The scripts and templates of the installed package that holds a file, its `dist` too. */
export function installedSources(fs: FileSystem, file: string): string[] {
  const folder = packageOf(fs, dirname(file))
  if (!folder || !isInNodeModules(folder)) return []
  return walk(fs, folder, isFrontEndSource, (below) => basename(below) !== 'node_modules')
}

/** Where aliases such as `@ui/*` lead. A monorepo may share code by them alone. */
function aliasedFolders(root: string): string[] {
  try {
    const tsconfig = getTsconfig(root)
    const targetsOf = tsconfig && createPathsMatcher(tsconfig)
    return Object.keys(tsconfig?.config.compilerOptions?.paths ?? {})
      .flatMap((alias) => targetsOf?.(alias.replace('*', 'index')) ?? [])
      .filter((target) => !isInNodeModules(target))
      .map((target) => dirname(resolve(target)))
  } catch {
    // TypeScript reports a tsconfig that is broken.
    return []
  }
}
