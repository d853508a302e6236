import type { Report } from '../diagnostics/diagnostic.ts'
import type { Source } from '../read/source.ts'
import type { LoadOptions } from './options.ts'

export interface Input {
  /** A path with forward slashes, where the input has one. */
  file: string | undefined
  content: string | Uint8Array
}

/**
 * Supplies a file that the file `from` refers to by the relative `path`: an include, or a profile's
 * file. Gives undefined where there is none, and where it may not be read `{ refused }`, with the
 * reason as a clause: `it is outside the repository`.
 */
export type Open = (
  path: string,
  from: string | undefined,
) => Input | { refused: string } | undefined

/** What a dialect needs to follow one file to the next. */
export interface Loader {
  options: LoadOptions
  open: Open
  sourceOf(input: Input): Source
  report: Report
}
