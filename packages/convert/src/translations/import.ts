import { createSource, warningAt } from '@propkit/core'
import { checkInput, joinDocuments, readModel } from '../convert.ts'
import type { Input, Settings } from '../format.ts'
import { groupBy } from '../group-by.ts'
import { arrange } from '../keys/arrange.ts'
import type { Entry, Model } from '../model.ts'
import { OptionError } from '../problems.ts'
import { type ConvertOptions, resolveSettings } from '../settings.ts'
import { habitsOf } from './edit.ts'
import { baseOf, membersOf, stemOf } from './families.ts'
import { encodingOf, type Files, openFolder } from './folder.ts'
import { route } from './route.ts'
import type { Address, Route } from './routing.ts'
import { type FileUpdate, updateFile } from './update.ts'

export interface ImportOptions extends Omit<ConvertOptions, 'to'> {
  /** Also remove the keys that the returned file lacks, from each file that it has texts for. */
  replace?: boolean
}

/**
 * Brings a returned sheet, XLIFF or PO file into the `.properties` files of its family, and gives
 * the new state of each file that it has texts for. Only the edited values change.
 * Rejects with a `PropertiesError` where it cannot tell which texts belong in which file.
 * @param files What the family's files hold, by their paths. Other families may be among them.
 */
export async function importTranslations(
  returned: string | Uint8Array,
  files: Files,
  { replace, ...options }: ImportOptions = {},
): Promise<FileUpdate[]> {
  checkInput(returned, 'importTranslations')
  const settings = { ...resolveSettings({ ...options, to: 'properties' }), replace, update: true }
  if (!options.from && !options.file)
    throw new OptionError('Name the returned file with `file`, or its format with `from`.')
  const model = await readReturned(returned, settings)
  const address = {
    folder: openFolder(files, settings),
    directory: Object.keys(files)[0]?.replace(/[^/\\]*$/, '') ?? '',
    name: stemOf(options.file ?? ''),
  }
  const updates = planImport(model, address, settings).map(({ path, apply }) =>
    apply(address.folder.has(path) ? files[path] : undefined),
  )
  warnAboutKept(updates, settings)
  return updates
}

export function readReturned(input: Input, settings: Settings): Promise<Model> {
  return readModel(input, { ...settings, encoding: encodingOf(input, settings) })
}

/** A change to a file that is yet to be worked out, for whatever the file holds by then. */
export interface Step {
  path: string
  /** Whether it only starts a family's base, which any of several returned files may do. */
  isSource: boolean
  apply(content: Input | undefined): FileUpdate
}

export function planImport(model: Model, address: Address, settings: Settings): Step[] {
  const { folder } = address
  const routes = route(joinDocuments(model, settings), address, settings)
    .filter(({ path, column }) => column.entries.length > 0 || folder.has(path) || !model.columns)
    .map(({ path, column }): Route => {
      // The column has told the file, so its name is no part of the keys.
      const entries = column.entries.map((entry) => ((entry.part = undefined), entry))
      return {
        path,
        column: { ...column, entries: arrange({ documents: [entries] }, settings).documents[0]! },
      }
    })

  const paths = [...folder.families.values()].flat().map(({ path }) => path)
  const members = membersOf([...new Set([...paths, ...routes.map(({ path }) => path)])])
  const families = groupBy(members, ({ family }) => family).values()
  return [...families].flatMap((family) => {
    const own = routes.filter((each) => family.some(({ path }) => path === each.path))
    if (own.length === 0) return []
    const basePath = baseOf(family, settings.baseLocale)?.path
    const base = basePath === undefined ? undefined : baseAfter(basePath, own, address)
    const habits = habitsOf(
      family.flatMap(({ path }) => (folder.has(path) ? [folder.files[path]!] : [])),
    )
    return own.map(({ path, column }): Step => {
      const target = { path, habits, base: path === basePath ? undefined : base }
      return {
        path,
        isSource: !!column.isSource,
        apply: (content) => updateFile(content, column, target, settings),
      }
    })
  })
}

/** The entries of the base once its own column has come in. */
function baseAfter(path: string, routes: Route[], { folder }: Address): Map<string, Entry> {
  const texts = folder.textsOf(path)
  const returned = routes.find((each) => each.path === path)?.column.entries ?? []
  // The new keys of a translation go where they go in the base: after the key above them.
  const followers = new Map<string | undefined, Entry[]>()
  let above: string | undefined
  for (const entry of returned) {
    if (texts.has(entry.key)) above = entry.key
    else if (!followers.get(above)?.push(entry)) followers.set(above, [entry])
  }
  const values = new Map(returned.map(({ key, value }) => [key, value]))
  const first = returned.find(({ key }) => texts.has(key))?.key
  const entries = [...texts.values()].flatMap((text) => [
    ...(text.key === first ? (followers.get(undefined) ?? []) : []),
    { ...text, value: values.get(text.key) ?? text.value },
    ...(followers.get(text.key) ?? []),
  ])
  return new Map(
    [...entries, ...(first === undefined ? returned : [])].map((entry) => [entry.key, entry]),
  )
}

/** One warning for all files. */
export function warnAboutKept(updates: FileUpdate[], { file, report }: Settings): void {
  const count = updates.reduce((sum, { kept }) => sum + kept.length, 0)
  const example = updates.find(({ kept }) => kept.length > 0)
  if (!example) return
  const first = `${JSON.stringify(example.kept[0])} in ${example.path}`
  const message = `Kept what the input lacks: ${first}${count > 1 ? `, and ${count - 1} more` : ''}. Add --replace to remove such keys.`
  report(warningAt(createSource('', file), 0, 'keys-kept', message))
}
