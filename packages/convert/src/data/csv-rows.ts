import { type Source, warningAt } from '@propkit/core'
import { CsvError, type Options, parse } from 'csv-parse/sync'
import type { Settings } from '../format.ts'
import { asLocale } from '../keys/parts.ts'
import { failSyntax } from '../problems.ts'

export const KEY: RegExp =
  /^(keys?|name|id|property|setting|parameter|option|variable|schlüssel|clé|clave|chiave)$/i
export const VALUE: RegExp = /^(values?|text|message|translation|wert|valeur|valore?)$/i
export const COMMENT: RegExp = /^(comments?|description|notes?|context)$/i

const LENIENT: Options = {
  record_delimiter: ['\r\n', '\n', '\r'],
  relax_column_count: true,
  relax_quotes: true,
}

export interface Sheet {
  header: string[] | undefined
  /** Visits each row below the header that is not empty, with its offset. */
  forEachRow(visit: (cells: string[], start: number) => void): void
}

/** Finds the table in a file as a spreadsheet saves it, with any separator, title and empty rows. */
export function openSheet(source: Source, { from, report }: Settings): Sheet {
  const { text } = source
  const { delimiter, headerAt, rows } = sniff(text, from.name === 'tsv' ? '\t' : ',')
  const header = rows[headerAt]
  // Spaces round a value count, unless the header shows that they are there to line cells up.
  const isPadded = header?.slice(1).every((name) => name !== name.trim())
  // Where every line ends in CRLF, a line break in a cell does too, and is not part of its text.
  const isCrlf = !/(?<!\r)\n/.test(text)
  const tidy = (cell: string) =>
    (isPadded ? cell.trim() : cell).replaceAll('\r\n', isCrlf ? '\n' : '$&')

  const forEachRow: Sheet['forEachRow'] = (visit) => {
    let start = 0
    let index = 0
    const take = (record: string[]) => {
      const cells = record.map(tidy)
      const isEmpty = cells.every((cell) => cell.trim() === '')
      const isBody = index > headerAt && !(index === 0 && /^sep=/i.test(cells[0]!))
      if (isBody && cells.length > 1 && (cells[0] || !isEmpty)) visit(cells, start)
      else if (!isEmpty && index !== headerAt && !/^sep=/i.test(cells[0]!)) {
        const what = index < headerAt ? 'a title above the header' : 'a row that has no separator'
        report(warningAt(source, start, 'text-skipped', `Passed over ${what}.`))
      }
      index++
      start = afterRecord(text, start, record)
      return null
    }
    try {
      parse(text, { ...LENIENT, delimiter, on_record: take })
    } catch (error) {
      if (!(error instanceof CsvError)) throw error
      failSyntax(source, start, from.title, 'a quote in this row is never closed')
    }
  }
  return { header: header?.map((name) => name.trim()), forEachRow }
}

function isHeader(cells: string[]): boolean {
  const [first = '', ...rest] = cells.map((cell) => cell.trim()).filter(Boolean)
  if (rest.length === 0) return false
  // `name,Ada` is an entry, and so is `language,en`.
  if (rest.length === 1 && VALUE.test(first)) return KEY.test(rest[0]!)
  if (rest.length === 1) return /^keys?$/i.test(first) || (VALUE.test(rest[0]!) && KEY.test(first))
  return (
    [first, ...rest].some((name) => KEY.test(name)) ||
    rest.some((name) => VALUE.test(name) || COMMENT.test(name)) ||
    rest.every(asLocale)
  )
}

/** The separator that gives a header near the top, or else the one that splits the most rows. */
function sniff(
  text: string,
  usual: string,
): { delimiter: string; headerAt: number; rows: string[][] } {
  const declared = /^"?sep=(.)"?[\r\n]/i.exec(text)?.[1]
  const trials = (declared ? [declared] : [usual, ';', '\t', ',', '|']).map((delimiter) => {
    const rows: string[][] = parse(text.slice(0, 2 ** 16), {
      ...LENIENT,
      delimiter,
      to: 20,
      skip_records_with_error: true,
    })
    const headerAt = rows.findIndex(isHeader)
    // Above a header there is only a title. More than that, and the header is a row like the others.
    const isData =
      rows.slice(0, Math.max(headerAt, 0)).filter((row) => row.filter(Boolean).length > 1).length >
      1
    return {
      delimiter,
      rows,
      headerAt: isData ? -1 : headerAt,
      score: rows.filter((row) => row.length > 1).length,
    }
  })
  const headed = trials
    .filter(({ headerAt }) => headerAt >= 0)
    .sort((a, b) => a.headerAt - b.headerAt)
  return headed[0] ?? trials.sort((a, b) => b.score - a.score)[0]!
}

/** The library counts bytes, and diagnostics count characters. */
function afterRecord(text: string, start: number, record: string[]): number {
  const lineEnd = /\r\n?|\n/g
  lineEnd.lastIndex = start
  let breaks = record.join(',').match(/\r\n?|\n/g)?.length ?? 0
  while (lineEnd.test(text)) if (breaks-- === 0) return lineEnd.lastIndex
  return text.length
}
