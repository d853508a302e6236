import { localeOfTitle } from '../translations/languages.ts'

/** A value of a table, with the labels that make its key. */
export interface Cell {
  labels: string[]
  value: string
  comment?: string
}

const KEY =
  /^(keys?|names?|property|properties|settings?|parameters?|options?|variables?|fields?|labels?|attributes?|items?)$/i
const VALUE = /^(values?|default( value)?|setting|text|content)$/i
const DESCRIPTION = /^(description|comments?|notes?)$/i

/** These head a column, whereas `Name` or `Label` may as well start a row of data. */
const PLAINLY_KEY =
  /^((message|resource|string|property|text|translation) )?(keys?|id|identifier)$|^(property|setting|parameter|option|variable)( name)?$/i
const ENDS_AS_VALUE =
  /(^| )(value|text|translation|message|string|content|wording|label|default)s?$/i

function readsAsHeader(...cells: [string, string]): boolean {
  const [first = '', second = ''] = cells.map((cell) => cell.replace(/ \([^()]*\)$|:$/, ''))
  if (/^values?$/i.test(second) || (KEY.test(first) && VALUE.test(second))) return true
  return (
    PLAINLY_KEY.test(first) && (ENDS_AS_VALUE.test(second) || localeOfTitle(second) !== undefined)
  )
}

export function cellsOf(rows: string[][], isMarked: boolean): Cell[] {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0)
  // A title that spans the table is no row of it.
  const [header = [], ...body] = rows.filter((row) => row.length > 1)
  const [first = '', second = '', third = '', fourth] = header
  const pair = ([label, value, comment]: string[]) => ({ labels: [label!], value: value!, comment })

  if (width <= 2) {
    const hasHeader = isMarked || readsAsHeader(first, second)
    return (hasHeader || header.length === 0 ? body : [header, ...body]).map(pair)
  }
  // A reference that was written from entries also lists each message's parameters.
  const extras = [third, fourth].slice(0, width - 2)
  const isReference = width <= 4 && VALUE.test(second) && extras.at(-1) === 'Parameters'
  if (DESCRIPTION.test(third) && (width === 3 || isReference)) return body.map(pair)
  if (width === 3 && isReference) return body.map((row) => pair(row.slice(0, 2)))

  return body.flatMap(([label, ...values]) =>
    values.map((value, index) => ({
      labels: [label!, header[index + 1] || `column${index + 2}`],
      value,
    })),
  )
}
