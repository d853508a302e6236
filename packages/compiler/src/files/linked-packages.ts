import { join } from 'node:path'
import { type FileSystem, orNothing } from './file-system.ts'
import { ancestors, isInNodeModules } from './paths.ts'

/** The nearest folder, from this one up, that has a package.json. */
export function packageOf(fs: FileSystem, folder: string): string | undefined {
  return ancestors(folder).find((above) =>
    orNothing(() => fs.statSync(join(above, 'package.json'), { throwIfNoEntry: false })),
  )
}

/** The real folders of the workspace packages that a folder's package uses, directly or not. */
export function linkedPackages(fs: FileSystem, folder: string): string[] {
  const start = packageOf(fs, folder)
  if (!start) return []
  // The loop also visits what it adds.
  const found = new Set([start])
  for (const user of found) {
    for (const name of dependenciesOf(fs, user)) {
      const real = ancestors(user)
        .map((above) => orNothing(() => fs.realpathSync(join(above, 'node_modules', name))))
        .find(Boolean)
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
