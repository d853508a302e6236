import type { Source } from '@propkit/core'

/** What every format reads to and writes from. Values are always text. */
export interface Entry {
  key: string
  value: string
  /** With `start`, the place that a diagnostic about this entry points at. */
  source: Source
  start: number
  /** The comment that describes this entry. */
  comment?: string
  /** Comments that stand apart above it, such as a heading or a licence: one item a paragraph. */
  remarks?: string[]
  /** In a merge, the file or column that it came from: `de`, `pt_BR` or `default`. */
  part?: string
}

export interface Model {
  /** Only Spring's files and YAML have more than one. */
  documents: Entry[][]
  /** The comments after the last entry. */
  remarks?: string[]
  /** In a merge, the name of each part, those without entries too. */
  parts?: string[]
}

export function entriesOf({ documents }: Model): Entry[] {
  return documents.length === 1 ? documents[0]! : documents.flat()
}
