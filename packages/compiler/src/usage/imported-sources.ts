import { basename, dirname, join, resolve } from 'node:path'
import { type FileSystem, orNothing } from '../files/file-system.ts'
import { ancestors, isInNodeModules } from '../files/paths.ts'
import { isFrontEndSource, isOutputFolder } from './source-files.ts'

const RELATIVE_IMPORT = /(?:from|import|require|src=)\s*\(?\s*['"](\.\.?\/[^'"?\n]+)/g

/** The relative paths that a source imports. */
export function importsOf(text: string): string[] {
  return Array.from(text.matchAll(RELATIVE_IMPORT), ([, specifier]) => specifier!)
}

/**
 * Finds the sources that an import leads to, where the search has passed them by: generated code
 * that git ignores, a folder outside the project, or a menu in JSON.
 */
export function createImportFollower(
  fs: FileSystem,
  searched: string[],
): (importer: string, specifier: string) => string[] {
  const followed = new Set(searched.map(stemOf))
  return (importer, specifier) => {
    const path = resolve(dirname(importer), specifier)
    const stem = stemOf(path)
    if (followed.has(stem) || followed.has(join(path, 'index'))) return []
    followed.add(stem)
    const candidates = [...filesNamed(fs, stem), ...filesNamed(fs, join(path, 'index'))]
    return candidates.filter((file) => !isInNodeModules(file) && !isInOutput(fs, file))
  }
}

/** An import may leave out the extension, or write `.js` for `.ts`. That of JSON is always written. */
function stemOf(path: string): string {
  return isFrontEndSource(path) ? path.slice(0, path.lastIndexOf('.')) : path
}

function filesNamed(fs: FileSystem, stem: string): string[] {
  if (stem.endsWith('.json')) return [stem]
  const names = orNothing(() => fs.readdirSync(dirname(stem))) ?? []
  return names
    .filter((name) => isFrontEndSource(name) && stemOf(name) === basename(stem))
    .map((name) => join(dirname(stem), name))
}

/** A server imports the bundle that the last build made. */
function isInOutput(fs: FileSystem, file: string): boolean {
  return ancestors(dirname(file)).some((folder) => isOutputFolder(fs, folder))
}
