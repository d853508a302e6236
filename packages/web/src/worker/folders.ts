// The libraries take the files of one folder at a time: what they export names no folder.
import { type ExportedFile, type ExportOptions, exportTranslations } from '@propkit/convert'
import { folderOf } from '../files/paths.ts'
import type { Contents } from './read.ts'

const LOCALE_FOLDER = /(?<=^|\/)([a-z]{2,3})([-_][A-Z][a-z]{3})?([-_]([A-Z]{2}|\d{3}))?\/$/

/** The files by their family's folder, which for `i18n/de/app.properties` is `i18n/`. */
export function byFolder(contents: Contents): Map<string, Contents> {
  const folders = new Map<string, Contents>()
  for (const [path, content] of Object.entries(contents)) {
    const folder = folderOf(path).replace(LOCALE_FOLDER, (name, code) =>
      isLanguage(code) ? '' : name,
    )
    folders.set(folder, Object.assign(folders.get(folder) ?? {}, { [path]: content }))
  }
  return folders
}

/** Where there are several folders, each name starts with its own. */
export async function exportByFolder(
  contents: Contents,
  options: ExportOptions,
): Promise<ExportedFile[]> {
  const folders = byFolder(contents)
  const exported: ExportedFile[] = []
  for (const [folder, files] of folders) {
    for (const { name, content } of await exportTranslations(files, options))
      exported.push({ name: folders.size > 1 ? folder + name : name, content })
  }
  return exported
}

/** The one among `folders` that ends most like the folder of a returned file. */
export function folderMatching(returned: string, folders: string[]): string | undefined {
  const steps = folderOf(returned).split('/').slice(0, -1)
  const endings = steps.map((_, start) => `/${steps.slice(start).join('/')}/`)
  for (const ending of endings) {
    const [first, second] = folders.filter((folder) => `/${folder}`.endsWith(ending))
    if (first) return second ? folders.find((folder) => `/${folder}` === ending) : first
  }
  return undefined
}

/** To `Intl`, `src` is Sardinian. */
function isLanguage(code: string): boolean {
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })
  return code !== 'src' && names.of(code) !== undefined
}
