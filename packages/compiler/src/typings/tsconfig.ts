import { dirname, join, resolve } from 'node:path'
import { createFilesMatcher, findTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig'
import { displayPath, isInside, relativePath } from '../files/paths.ts'
import type { DeclarationOptions } from '../options/types.ts'
import { declarationPath, rootDirsFor, type Style } from './location.ts'

export interface Placement {
  path: string
  /** What to set in the tsconfig, where TypeScript would not find `path`. */
  advice: string[]
}

/** Returns a function that decides where a file's declaration goes. It reads each tsconfig once. */
export function createPlacer(
  root: string,
): (file: string, options: DeclarationOptions) => Placement {
  const cache = new Map<string, string>()
  const byFolder = new Map<string, TsConfigResult | undefined>()
  const byPath = new Map<string, TsConfigResult | undefined>()

  const read = (path: string): TsConfigResult | undefined => {
    if (!byPath.has(path)) {
      try {
        byPath.set(path, { path, config: parseTsconfig(path, cache) })
      } catch {
        // It may extend a file that a framework has yet to generate. TypeScript reports that.
        byPath.set(path, undefined)
      }
    }
    return byPath.get(path)
  }

  /** A tsconfig may only list others, as Vite's does. The one that covers the folder counts. */
  const governing = (folder: string): TsConfigResult | undefined => {
    const path =
      findTsconfig(folder, 'tsconfig.json', cache) ?? findTsconfig(folder, 'jsconfig.json', cache)
    const nearest = path ? read(path) : undefined
    // The file may be half typed.
    if (!nearest || !Array.isArray(nearest.config.references)) return nearest
    const referenced = nearest.config.references
      .filter((reference) => typeof reference?.path === 'string')
      .map((reference) => resolve(dirname(nearest.path), reference.path))
      .flatMap(
        (other) => read(other.endsWith('.json') ? other : join(other, 'tsconfig.json')) ?? [],
      )
    const covering = [nearest, ...referenced].find((tsconfig) =>
      createFilesMatcher(tsconfig)(join(folder, 'index.ts')),
    )
    return covering ?? (nearest.config.files?.length === 0 ? referenced[0] : nearest)
  }

  return (file, { dir, style: wanted = 'auto' }) => {
    const folder = isInside(root, file) ? dirname(file) : root
    if (!byFolder.has(folder)) byFolder.set(folder, governing(folder))
    const tsconfig = byFolder.get(folder)
    const { allowArbitraryExtensions, moduleResolution, module } =
      tsconfig?.config.compilerOptions ?? {}
    const resolvesAsNode = /^node(16|18|20|next)$/i.test(moduleResolution ?? module ?? '')
    const style: Style =
      wanted !== 'auto'
        ? wanted
        : allowArbitraryExtensions || resolvesAsNode
          ? 'arbitrary'
          : 'suffix'
    const path = declarationPath(file, style, root, dir)
    if (!tsconfig) return { path, advice: [] }

    const settings: string[] = []
    if (style === 'arbitrary' && !allowArbitraryExtensions)
      settings.push('set "allowArbitraryExtensions": true')
    if (style === 'suffix' && resolvesAsNode)
      settings.push(
        `set "allowArbitraryExtensions": true, and let propkit's \`dts.style\` be 'auto'`,
      )
    const rootDirs =
      dir === undefined
        ? undefined
        : missingRootDirs(
            tsconfig,
            rootDirsFor(file, root, dir),
            file,
            declarationPath(file, 'suffix', root, dir),
          )
    if (rootDirs) settings.push(`set "rootDirs": ${rootDirs}`)
    const advise = (setting: string) =>
      `${displayPath(tsconfig.path)}: for TypeScript to find the types of .properties files, ${setting}.`
    return { path, advice: settings.map(advise) }
  }
}

/** The value that `rootDirs` should have, unless it already joins the file with its declaration. */
function missingRootDirs(
  { path, config }: TsConfigResult,
  needed: string[],
  file: string,
  declaration: string,
): string | undefined {
  const folder = dirname(path)
  const present = [config.compilerOptions?.rootDirs ?? []]
    .flat()
    .map((dir) => resolve(folder, String(dir)))
  // TypeScript takes the longest of them that holds the import, and tries the rest in its place.
  const from = present.filter((dir) => isInside(dir, file)).sort((a, b) => b.length - a.length)[0]
  if (from && present.some((to) => join(to, `${relativePath(from, file)}.d.ts`) === declaration))
    return undefined
  const all = [...new Set([...present, ...needed])].map((dir) =>
    JSON.stringify(relativePath(folder, dir) || '.'),
  )
  return `[${all.join(', ')}]`
}
