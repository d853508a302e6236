import { join } from 'node:path'
import { exists, type FileSystem } from './file-system.ts'
import { ancestors, isInNodeModules } from './paths.ts'

/** The nearest folder, from this one up, that has a package.json. */
export function packageOf(fs: FileSystem, folder: string): string | undefined {
  return ancestors(folder).find((above) => exists(fs, join(above, 'package.json')))
}

/** The real folders of the workspace packages that a folder's package uses, directly or not. */
export function linkedPackages(fs: FileSystem, folder: string): string[] {
  const start = packageOf(fs, folder)
  if (!start) return []
  // The loop also visits what it adds.
  const found = new Set([start])
  for (const user of found) {
    for (const name of dependenciesOf(fs, user)) {
      const installed = ancestors(user)
        .map((above) => join(above, 'node_modules', name))
        .find((path) => exists(fs, path))
      const real = installed && fs.realpathSync(installed)
      if (real && !isInNodeModules(real)) found.add(real)
    }
  }
  return [...found].slice(1)
}

function dependenciesOf(fs: FileSystem, folder: string): string[] {
  try {
    const manifest = JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8'))
    return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies })
  } catch {
    // The package manager reports a manifest that is missing or half typed.
    return []
  }
}
