import type { Report } from '../diagnostics/diagnostic.ts'
import type { Entry } from '../read/entries.ts'
import { coerce } from './coerce.ts'
import { changeCase } from './key-case.ts'
import { matchKeys } from './key-globs.ts'
import { splitKey } from './key-path.ts'
import { itemsOf } from './lists.ts'
import { nest } from './nest.ts'
import type { ShapeOptions } from './options.ts'
import { createResolver } from './placeholders/resolve.ts'
import type { Branch, Leaf, Tree } from './tree.ts'

/** Arranges entries as the options ask. Globs see each key as it was written. */
export function shape(
  entries: ReadonlyMap<string, Entry>,
  options: ShapeOptions,
  report: Report,
): Branch {
  const { nested, keyCase = 'keep' } = options
  const kept = finalEntries(entries, options, report)
  const valueOf = createValueShaper(options)

  if (nested || keyCase !== 'keep') {
    const rename = (name: string) => changeCase(name, keyCase)
    const separator = typeof nested === 'string' ? nested : '.'
    const pathOf = (key: string) => (nested ? splitKey(key, separator, rename) : [rename(key)])
    return nest(kept, pathOf, valueOf, report)
  }

  const children = new Map<string, Tree>()
  for (const entry of kept) children.set(entry.key, valueOf(entry))
  return { kind: 'branch', children }
}

/**
 * The entries that are kept, with their placeholders resolved. One that is left out can still be
 * referred to, but is otherwise not looked at, so it may name values that only a server has.
 */
export function finalEntries(
  entries: ReadonlyMap<string, Entry>,
  options: ShapeOptions,
  report: Report,
): Iterable<Entry> {
  const kept = select(entries.values(), options)
  if (!options.placeholders) return kept
  return Array.from(kept, createResolver(entries, options, report))
}

function select(entries: Iterable<Entry>, { pick, omit }: ShapeOptions): Iterable<Entry> {
  if (pick === undefined && omit === undefined) return entries
  const isPicked = matchKeys(pick ?? '*')
  const isOmitted = matchKeys(omit ?? [])
  return [...entries].filter(({ key }) => isPicked(key) && !isOmitted(key))
}

function createValueShaper({ lists, coerce: coerces }: ShapeOptions): (entry: Entry) => Tree {
  const leaf = (entry: Entry, text = entry.value): Leaf => ({
    kind: 'leaf',
    value: coerces ? coerce(text) : text,
    entry,
  })
  if (!lists) return leaf

  // A key that is named is a list whatever its length, so that its type does not change with it.
  const isNamed = lists === true ? undefined : matchKeys(lists)
  return (entry) => {
    if (isNamed && !isNamed(entry.key)) return leaf(entry)
    const items = itemsOf(entry)
    if (!isNamed && items.length < 2) return leaf(entry)
    return { kind: 'list', items: items.map((item) => leaf(entry, item)), entry }
  }
}
