import { warningAt } from '@propkit/core'
import type { Input, Settings } from '../format.ts'
import { textOf } from '../input.ts'
import { lastWins } from '../keys/duplicates.ts'
import { asLocale, BASE_PART } from '../keys/parts.ts'
import type { Entry, Model } from '../model.ts'
import { fail } from '../problems.ts'
import { fromCell } from './cells.ts'
import { COMMENT, KEY, openSheet, VALUE } from './csv-rows.ts'

export function read(input: Input, settings: Settings): Model {
  const source = textOf(input, settings)
  const { header, forEachRow } = openSheet(source, settings)
  const names = header ?? ['key', 'value', 'comment']
  const keyAt = Math.max(0, keyColumn(names))
  const commentAt = names.findIndex((name, at) => at !== keyAt && COMMENT.test(name))
  const columns = [...names.keys()].filter((at) => at !== keyAt && at !== commentAt && names[at])
  const valueAt = columns.find((at) => VALUE.test(names[at]!))
  const others = columns
    .map((at) => names[at]!)
    .filter((name) => name.toLowerCase() !== BASE_PART && !asLocale(name))
  const hasLocales = valueAt === undefined && columns.length - others.length > 1
  if (hasLocales && others.length > 0) {
    const message = `The column ${JSON.stringify(others[0])} is no language, so the sheet is not read as a family of translations. If it is one, remove that column.`
    settings.report(warningAt(source, 0, 'ambiguous-value', message))
  }
  const areParts = (valueAt === undefined && settings.split) || (hasLocales && others.length === 0)
  const plainAt = valueAt ?? (columns.length === 1 && !areParts ? columns[0] : undefined)

  const byColumn = columns.map((): Entry[] => [])
  forEachRow((cells, start) => {
    const stray = cells.findIndex((cell, at) => cell.trim() && !names[at])
    if (stray >= 0 && stray !== keyAt) {
      const message = `Cell ${stray + 1} of this row is in no column. Name the column in the header, or put quotes round a value that has the separator in it.`
      fail(source, start, 'invalid-syntax', message)
    }
    if (!cells[keyAt])
      fail(source, start, 'invalid-syntax', 'This row has no key. Give it one, or remove it.')
    const key = fromCell(cells[keyAt], true)
    let comment = fromCell(cells[commentAt] ?? '') || undefined
    columns.forEach((at, index) => {
      const cell = cells[at] ?? ''
      // An empty cell is a translation that is missing, so that its fallback applies.
      if (areParts && cell === '') return
      const entry: Entry = { key, value: fromCell(cell, areParts), source, start, comment }
      if (areParts) entry.part = names[at]
      else if (at !== plainAt) entry.key += settings.delimiter + names[at]
      byColumn[areParts ? index : 0]!.push(entry)
      comment = undefined
    })
  })
  const entries = byColumn.flatMap((column) => lastWins(column, settings.report))
  return { documents: [entries], parts: areParts ? columns.map((at) => names[at]!) : undefined }
}

/** A column called `key` wins over one called `id`, which is also Indonesian. */
function keyColumn(names: string[]): number {
  const exact = names.findIndex((name) => /^keys?$/i.test(name))
  return exact < 0 ? names.findIndex((name) => KEY.test(name)) : exact
}
