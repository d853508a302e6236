import { dirname } from 'node:path'
import type { Dependencies } from '../files/dependencies.ts'
import { isPropertiesFile } from '../files/find-files.ts'
import { isInNodeModules } from '../files/paths.ts'

/** The folders in which a `.properties` file that comes, changes or goes could change a result. */
export function foldersOf({ files, missing, folders }: Dependencies): string[] {
  const all = [...folders, ...[...files, ...missing].filter(isPropertiesFile).map(dirname)]
  return [...new Set(all)].filter((folder) => !isInNodeModules(`${folder}/`))
}
