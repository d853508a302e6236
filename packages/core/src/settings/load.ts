import type { Report } from '../diagnostics/diagnostic.ts'
import { decode } from '../read/decode.ts'
import { type Entry, lastOfEachKey, readEntries } from '../read/entries.ts'
import type { LoadOptions } from './options.ts'

export interface Input {
  /** A path with forward slashes, where the input has one. */
  file: string | undefined
  content: string | Uint8Array
}

/**
 * Supplies a file that the file `from` refers to by the relative `path`: an include, or a profile's
 * file. Gives undefined where there is none, and `{ refused }` with the reason where it may not be read.
 */
export type Open = (
  path: string,
  from: string | undefined,
) => Input | { refused: string } | undefined

/** The entries in force in a file, by key. */
export function loadEntries(
  input: Input,
  options: LoadOptions,
  _open: Open,
  report: Report,
): Map<string, Entry> {
  const source = decode(input.content, { encoding: options.encoding, file: input.file }, report)
  return lastOfEachKey(readEntries(source, report), report)
}
