import { exists, type FileSystem } from '../files/file-system.ts'
import { displayPath } from '../files/paths.ts'
import type { Config } from '../options/config.ts'

/** A misspelt folder would cost a family its translations without a word. */
export function warnOfMissingLocaleDirs(fs: FileSystem, config: Config): string[] {
  const place = config.file ? `${displayPath(config.file)}: ` : ''
  return config.localeDirs
    .filter((folder) => !exists(fs, folder))
    .map((folder) => `${place}\`localeDirs\` names ${displayPath(folder)}, which does not exist.`)
}
