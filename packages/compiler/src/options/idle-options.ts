import { exists, type FileSystem } from '../files/file-system.ts'
import { displayPath } from '../files/paths.ts'
import type { Config } from './config.ts'
import { warnOfIdleGlobs } from './idle-globs.ts'

/** A warning for each option that names files and finds none. `known` are those at hand. */
export function warnOfIdleOptions(fs: FileSystem, config: Config, known: string[]): string[] {
  return [...warnOfIdleGlobs(fs, config, known), ...warnOfMissingLocaleDirs(fs, config)]
}

/** A misspelt folder would cost a family its translations without a word. */
function warnOfMissingLocaleDirs(fs: FileSystem, config: Config): string[] {
  const place = config.file ? `${displayPath(config.file)}: ` : ''
  return config.localeDirs
    .filter((folder) => !exists(fs, folder))
    .map((folder) => `${place}\`localeDirs\` names ${displayPath(folder)}, which does not exist.`)
}
