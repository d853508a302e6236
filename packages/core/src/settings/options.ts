import type { DecodeOptions } from '../read/decode.ts'

/** Which entries a file has. */
export interface LoadOptions extends Pick<DecodeOptions, 'encoding'> {
  /** @default 'java' */
  dialect?: 'java' | 'spring' | 'spud'
  /** The active Spring profiles. Later ones win. */
  profiles?: readonly string[]
  /** The locale to build for. */
  locale?: string
}

/** What becomes of those entries. */
export interface ShapeOptions {
  /** `true` resolves `${key:default}`. An object supplies more values, such as `process.env`. */
  placeholders?: boolean | Readonly<Record<string, string | undefined>>
  /** Keeps only the keys that match one of these globs. */
  pick?: string | readonly string[]
  /** Leaves out the keys that match one of these globs. */
  omit?: string | readonly string[]
  /** `true` nests on `.` and `[i]`. A string names another separator. */
  nested?: boolean | string
  /** Gives numbers and booleans, where `String(value)` gives the text back. */
  coerce?: boolean
  /** Splits comma-separated values into arrays: all of them, or those of the keys that match. */
  lists?: boolean | string | readonly string[]
  /** @default 'keep' */
  keyCase?: 'keep' | 'upper' | 'lower' | 'camel'
}
