import { dirname, resolve } from 'node:path'
import type { Open } from '@propkit/core/settings'
import type { Disk } from '../files/disk.ts'
import { isPropertiesFile } from '../files/find-files.ts'
import { isInside, withSlashes } from '../files/paths.ts'

/**
 * Supplies the files that `file` refers to. A translation must not be able to pull a private file
 * into a public bundle, so they are `.properties` files in the repository, or beside `file`.
 */
export function createOpen(disk: Disk, repository: string, file: string): Open {
  const refusal = (path: string) => {
    if (!isPropertiesFile(path)) return { refused: 'it is not a .properties file' }
    if (isInside(repository, path) || isInside(dirname(file), path)) return undefined
    return { refused: 'it is outside the repository' }
  }
  return (path, from = file) => {
    const named = resolve(dirname(from), path)
    const refused = refusal(named)
    if (refused) return refused
    const real = disk.resolve(named)
    if (!real) return undefined
    const content = refusal(real) ?? disk.read(real)
    return content && ('refused' in content ? content : { file: withSlashes(real), content })
  }
}
