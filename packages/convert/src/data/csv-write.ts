import { stringify } from 'csv-stringify/sync'
import type { Settings } from '../format.ts'
import { type Entry, entriesOf, type Model } from '../model.ts'
import { refuseLoneSurrogates } from '../problems.ts'
import { toCell } from './cells.ts'

/** A row for each key. Merged files have a column each, where others have `value`. */
export function write(model: Model, { to }: Settings): string {
  const entries = entriesOf(model)
  refuseLoneSurrogates(entries, to.title)
  const parts = model.parts ?? [undefined]
  const hasComments = entries.some(({ comment }) => comment)

  const byKey = new Map<string, Entry[]>()
  for (const entry of entries) byKey.set(entry.key, [...(byKey.get(entry.key) ?? []), entry])
  const rows = Array.from(byKey, ([key, row]) => [
    toCell(key, true),
    ...parts.map((part) => {
      const entry = row.find((each) => each.part === part)
      return entry ? toCell(entry.value, part !== undefined) : ''
    }),
    ...(hasComments ? [toCell(row.find(({ comment }) => comment)?.comment ?? '')] : []),
  ])
  const header = [
    'key',
    ...parts.map((part) => toCell(part ?? 'value')),
    ...(hasComments ? ['comment'] : []),
  ]

  const text = stringify([header, ...rows], {
    delimiter: to.name === 'tsv' ? '\t' : ',',
    // In much of Europe, Excel splits at semicolons.
    quoted_match: /[;\t\r\n]|^\s|\s$/,
  })
  // Without the mark, Excel reads UTF-8 in the system's code page.
  return /[^\x01-\x7f]/.test(text) ? `\uFEFF${text}` : text
}
