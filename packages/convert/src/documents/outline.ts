/** What a document is boiled down to. `start` is an offset in its source, or 0 if it is binary. */
export type Block = { start: number } & (
  | { kind: 'heading'; text: string; /** From 1. A document's title is 0. */ level: number }
  | {
      kind: 'text'
      text: string
      /** From 1 in a list item. */
      depth?: number
      /** Whether it is never prose, as front matter. */
      isData?: boolean
    }
  | { kind: 'pair'; label: string; value: string }
  | {
      kind: 'table'
      rows: string[][]
      /** Whether the first row is marked as one. */ hasHeader: boolean
    }
  | { kind: 'code'; text: string; language: string }
  /** A value whose key the format decides, such as `document.title`. */
  | { kind: 'entry'; key: string; value: string }
  /** What the keys from here on start with, such as `slide2`. */
  | { kind: 'scope'; prefix: string }
)
