import { isBasePart } from '../keys/parts.ts'
import { localeOfTitle } from '../translations/languages.ts'

/** Titles that are hardly ever a key themselves. */
const SURE_KEY =
  /^(keys?|identifier|(string|message|resource)[ _]?(id|key)|schlüssel|clé|clave|chiave)$/i
const LIKELY_KEY = /^(name|id|property|setting|parameter|option|variable)$/i
const VALUE = /^(values?|text|message|translation|wert|valeur|valore?)$/i
const COMMENT = /^(comments?|description|notes?|context)$/i

const isKey = (title: string) => SURE_KEY.test(title) || LIKELY_KEY.test(title)

export function namesLanguage(title: string): boolean {
  return isBasePart(title) || localeOfTitle(title) !== undefined
}

const titlesIn = (cells: string[]) => cells.map((cell) => cell.trim()).filter(Boolean)

function isHeader(cells: string[]): boolean {
  const [first = '', ...rest] = titlesIn(cells)
  if (rest.length === 0) return false
  // `name,Ada` is an entry, and so is `language,en`.
  if (rest.length === 1 && VALUE.test(first)) return isKey(rest[0]!)
  if (rest.length === 1) {
    const namesTexts = VALUE.test(rest[0]!) || (SURE_KEY.test(first) && namesLanguage(rest[0]!))
    return /^keys?$/i.test(first) || (isKey(first) && namesTexts)
  }
  return [first, ...rest].some(isKey) || isSureHeader(cells)
}

/** Whether more speaks for a header than a word such as `name`, which may as well be a key. */
export function isSureHeader(cells: string[]): boolean {
  const [first = '', ...rest] = titlesIn(cells)
  return (
    [first, ...rest].some(
      (title) => SURE_KEY.test(title) || (VALUE.test(title) && title !== first),
    ) ||
    rest.some((title) => COMMENT.test(title)) ||
    rest.filter(namesLanguage).length > 1 ||
    rest.length === 1
  )
}

/** Whether a row can only be the header of a family's sheet, wherever it stands. */
export function isFamilyHeader(cells: string[]): boolean {
  if (!cells.some((cell) => SURE_KEY.test(cell))) return false
  const languages = titlesIn(cells).filter(namesLanguage)
  return languages.length > (cells.some((cell) => COMMENT.test(cell)) ? 0 : 1)
}

/** Which of a sheet's first rows is its header, or -1. */
export function findHeader(rows: string[][]): number {
  const at = rows.findIndex(isHeader)
  if (at < 0) return at
  // Above a header there is only a title. More than that, and the header is a row like the others.
  const isData = rows.slice(0, at).filter((row) => titlesIn(row).length > 1).length > 1
  // In `name,Ada,the user`, and in each row below it, the third cell reads like a comment.
  const hasComments = rows
    .slice(at)
    .map(titlesIn)
    .every((row) => row.length === 0 || (row.length === 3 && /^\S+ .*\p{Ll}/u.test(row[2]!)))
  const isEntry = !isSureHeader(rows[at]!) && hasComments && !/ \p{Lu}/u.test(rows[at]!.join())
  return isData || isEntry ? -1 : at
}

/** What the columns are for, by their indexes. */
export interface Roles {
  keyAt: number
  commentAt: number
  /** Every column that has a title, but for those two. */
  texts: number[]
  /** The one of `texts` that is called `value`, or the like. */
  valueAt: number | undefined
}

export function rolesOf(titles: string[]): Roles {
  // A column called `key` wins over one called `id`, which is also Indonesian.
  const sureAt = titles.findIndex((title) => SURE_KEY.test(title))
  const keyAt = Math.max(0, sureAt < 0 ? titles.findIndex(isKey) : sureAt)
  const commentAt = titles.findIndex((title, at) => at !== keyAt && COMMENT.test(title))
  const texts = [...titles.keys()].filter((at) => at !== keyAt && at !== commentAt && titles[at])
  return { keyAt, commentAt, texts, valueAt: texts.find((at) => VALUE.test(titles[at]!)) }
}
