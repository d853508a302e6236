import { commentLinesOf, commentOf } from '../read/comments.ts'
import type { Entry } from '../read/entries.ts'
import { createSource } from '../read/source.ts'
import { commentToLiteral } from './unicode-escapes.ts'

// The date that `Properties.store` writes, and what tools and people say about a whole file.
const HEADER =
  /^#\w{3} \w{3} \d\d \d\d:\d\d:\d\d |\b(this|whole) file\b|\b(generated|stored|exported) (by|from)\b|\bnew (entries|keys)\b|\bauto-?generated\b|\bdo not (edit|modify)\b|coding[:=]/i

/** How many of the lines above an entry are its own comment. A file's header is no entry's. */
export function countOwnCommentLines(entry: Entry): number {
  const lines = commentLinesOf(entry)
  return entry.lead === 0 && lines.some((line) => HEADER.test(line)) ? 0 : lines.length
}

/** What the lines of an entry's own comment say. */
export function readComment(lines: string): string | undefined {
  if (lines === '') return undefined
  // A `lead` past 0 says that this is not the top of a file.
  const source = createSource(`\n${commentToLiteral(lines)}`)
  return commentOf({ source, lead: 1, start: source.text.length })
}
