import type { Report } from '../diagnostics/diagnostic.ts'
import { decode } from '../read/decode.ts'
import { type Entry, lastOfEachKey } from '../read/entries.ts'
import { readLines } from './lines.ts'
import type { Input, Open } from './open.ts'
import type { LoadOptions } from './options.ts'
import { loadSpring } from './spring/load.ts'
import { loadSpud } from './spud/load.ts'

/** The entries in force in a file, by key. */
export function loadEntries(
  input: Input,
  options: LoadOptions,
  open: Open,
  report: Report,
): Map<string, Entry> {
  const { encoding, profiles, dialect = profiles?.length ? 'spring' : 'java' } = options
  const sourceOf = ({ content, file }: Input) => decode(content, { encoding, file }, report)
  const source = sourceOf(input)
  if (dialect === 'java') return lastOfEachKey(readLines(source, options, report), report)

  const loader = { options, open, report, sourceOf }
  if (dialect === 'spring') return loadSpring(source, loader)
  if (dialect === 'spud') return loadSpud(source, loader)
  throw new TypeError(`Unknown dialect '${String(dialect)}'. Use 'java', 'spring' or 'spud'.`)
}
