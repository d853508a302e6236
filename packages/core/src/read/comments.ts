import type { Entry } from './entries.ts'

const COMMENT = /^[ \t\f]*[#!]+ ?/
const DOCUMENT_SEPARATOR = /^[#!]---\s*$/
const LICENCE =
  /\bcopyright (\(c\)|©|\d{4})|\(c\) (copyright|\d{4})|©|\blicen[cs]ed (to|under)\b|\b(MIT|Apache|Public) License\b|SPDX-/i

/**
 * The comment lines directly above an entry, top first, as written. A blank line or a Spring
 * document separator ends the block, and a licence at the top of the file belongs to no entry.
 */
export function commentLinesOf({
  source,
  lead,
  start,
}: Pick<Entry, 'source' | 'lead' | 'start'>): string[] {
  if (start - lead < 2) return []
  const lines = source.text.slice(lead, start).split(/\r\n?|\n/)
  lines.pop() // the entry's own indent
  const block = lines.slice(
    lines.findLastIndex((line) => !COMMENT.test(line) || DOCUMENT_SEPARATOR.test(line)) + 1,
  )
  return lead === 0 && block.some((line) => LICENCE.test(line)) ? [] : block
}

/** The text of the comment above an entry, without its markers, or undefined. */
export function commentOf(entry: Pick<Entry, 'source' | 'lead' | 'start'>): string | undefined {
  const lines = commentLinesOf(entry).map((line) => line.replace(COMMENT, '').trimEnd())
  return lines.join('\n').replace(/^\n+/, '').trimEnd() || undefined
}
