import type { Entry } from '../read/entries.ts'

/** Shaped settings, in which each value still knows the entry that it came from. */
export type Tree = Leaf | Branch | List

export interface Leaf {
  kind: 'leaf'
  value: string | number | boolean
  entry: Entry
}

export interface Branch {
  kind: 'branch'
  children: Map<string, Tree>
}

export interface List {
  kind: 'list'
  items: Tree[]
  /** Set where one entry gave the whole list, which may then be empty. */
  entry?: Entry
}
