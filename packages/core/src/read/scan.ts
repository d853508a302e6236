import type { Report } from '../diagnostics/diagnostic.ts'
import { BACKSLASH, BANG, COLON, EQUALS, HASH, isBlank, skipContinuations } from './characters.ts'
import type { Source } from './source.ts'
import { findStops, IN_KEY, IN_LINE, IN_TEXT } from './stops.ts'
import { type Unescape, unescapeRange } from './unescape.ts'

/**
 * Takes one entry. The key is written in `[start, keyEnd)`, the separator with its white space in
 * `[keyEnd, valueStart)`, and the value in `[valueStart, end)`. At `end` is a line end, or the end
 * of the text. Between entries are only white space, comments, and backslashes alone on a line.
 */
export type Visit = (
  key: string,
  value: string,
  start: number,
  keyEnd: number,
  valueStart: number,
  end: number,
) => void

/** The grammar of `java.util.Properties.load`: visits each entry in file order, duplicates too. */
export function scan(
  source: Source,
  visit: Visit,
  report: Report,
  unescape: Unescape = unescapeRange,
): void {
  const text = source.text
  const length = text.length
  const nextStop = findStops(text)

  for (let start = 0; start < length; start++) {
    let code = text.charCodeAt(start)
    let end = nextStop(start, IN_LINE)
    if (start === end || isBlank(code)) continue

    // A backslash alone continues nothing, so a comment may follow it. In the last two characters
    // of the text, though, Java takes it for an empty entry.
    if (
      code === HASH ||
      code === BANG ||
      (code === BACKSLASH && end === start + 1 && end + 1 < length)
    ) {
      start = end
      continue
    }

    // An odd number of backslashes at the end of a line continues it.
    const backslash = nextStop(start, IN_TEXT)
    while (end < length) {
      let back = 1
      while (text.charCodeAt(end - back) === BACKSLASH) back++
      if (back % 2) break
      end = nextStop(skipContinuations(text, end - 1, length), IN_LINE)
    }

    let keyEnd = start
    while ((keyEnd = nextStop(keyEnd, IN_KEY)) < end && text.charCodeAt(keyEnd) === BACKSLASH)
      keyEnd = Math.max(keyEnd + 2, skipContinuations(text, keyEnd, end))

    // White space, at most one `=` or `:`, and white space again.
    let valueStart = keyEnd
    for (
      let separated = false;
      (valueStart = skipContinuations(text, valueStart, end)) < end;
      valueStart++
    ) {
      code = text.charCodeAt(valueStart)
      if (isBlank(code)) continue
      if (separated || (code !== EQUALS && code !== COLON)) break
      separated = true
    }

    const key =
      backslash < keyEnd ? unescape(source, start, keyEnd, report) : text.slice(start, keyEnd)
    const value =
      backslash < end ? unescape(source, valueStart, end, report) : text.slice(valueStart, end)
    visit(key, value, start, keyEnd, valueStart, end)
    start = end
  }
}
