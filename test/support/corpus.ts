import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

/** Real files from other projects. They lie beside the checkout, under their own licences. */
export const corpusRoot = join(import.meta.dirname, '../../../shared/corpus')

/** The absolute path of each `.properties` file in the corpus, or in one folder of it. */
export function corpusFiles(folder = '') {
  if (!existsSync(corpusRoot)) return []
  return readdirSync(join(corpusRoot, folder), { recursive: true })
    .map((path) => join(corpusRoot, folder, path))
    .filter((path) => path.endsWith('.properties') && statSync(path).isFile())
    .sort()
}
