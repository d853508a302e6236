import type { Problem } from './contract.ts'
import { type Family, type Member, providerOf } from './family.ts'

export interface Column {
  file: string
  locale: string
  /** Absent for the base. */
  coverage?: { translated: number; total: number }
}

export interface Cell {
  /** Absent where no file of the language has the key. */
  text?: string
  /** The file that the text comes from, if it is not the column's own. */
  inheritedFrom?: string
  /** Whether it shows the base's text for want of a translation. */
  isMissing: boolean
  findings: Problem[]
}

export interface Row {
  index: number
  key: string
  cells: Cell[]
}

export type Filter = 'all' | 'findings' | 'missing'

/** More than a cell has room for. */
const CELL_CHARACTERS = 200

export function columnOf({ file, coverage }: Member, baseLocale: string): Column {
  if (!coverage) return { file, locale: baseLocale }
  const { locale, total, missing, empty } = coverage
  return { file, locale, coverage: { translated: total - missing.length - empty.length, total } }
}

export function cellOf(member: Member, key: string): Cell {
  const provider = providerOf(member, key)
  return {
    text: provider?.texts.get(key),
    inheritedFrom: provider === member ? undefined : provider?.file,
    isMissing: member.missing.has(key),
    findings: member.findings.get(key) ?? [],
  }
}

export function rowOf({ members }: Family, key: string, index: number): Row {
  const cells = members.map((member) => cellOf(member, key))
  for (const cell of cells) cell.text = cell.text?.slice(0, CELL_CHARACTERS)
  return { index, key, cells }
}

/** The keys that pass the filter, and have the query in their name or in a text of any language. */
export function keysMatching({ members, keys }: Family, query: string, filter: Filter): string[] {
  const wanted = query.trim().toLowerCase()
  const hasQuery = (text = '') => text.toLowerCase().includes(wanted)
  const isFound = (key: string) =>
    hasQuery(key) || members.some(({ texts }) => hasQuery(texts.get(key)))
  const passes = (key: string) => filter === 'all' || members.some((each) => each[filter].has(key))
  return keys.filter((key) => passes(key) && isFound(key))
}
