import type { Report } from '../diagnostics/diagnostic.ts'
import { BACKSLASH, CR, isBlank, LF, skipContinuations } from './characters.ts'
import type { Source } from './source.ts'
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

const EQUALS = 61
const COLON = 58
const HASH = 35
const BANG = 33

/** The grammar of `java.util.Properties.load`: visits each entry in file order, duplicates too. */
export function scan(
  source: Source,
  visit: Visit,
  report: Report,
  unescape: Unescape = unescapeRange,
): void {
  const { text } = source
  const { length } = text
  const find = (character: string, from: number): number => {
    const found = text.indexOf(character, from)
    return found < 0 ? length : found
  }

  // The next of each character. A search runs only once its last find is passed, so the text is
  // searched once for each, by native code.
  let lf = -1
  let cr = -1
  let backslash = -1
  const lineEnd = (from: number): number => {
    if (lf < from) lf = find('\n', from)
    if (cr < from) cr = find('\r', from)
    return lf < cr ? lf : cr
  }
  const read = (from: number, to: number): string => {
    if (backslash < from) backslash = find('\\', from)
    return backslash < to ? unescape(source, from, to, report) : text.slice(from, to)
  }

  for (let start = 0; start < length; start++) {
    let code = text.charCodeAt(start)
    if (code === LF || code === CR || isBlank(code)) continue

    let end = lineEnd(start)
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
    while (end < length) {
      let run = end
      while (run > start && text.charCodeAt(run - 1) === BACKSLASH) run--
      if ((end - run) % 2 === 0) break
      end = lineEnd(end + (end === cr && text.charCodeAt(end + 1) === LF ? 2 : 1))
    }

    let keyEnd = start
    while (keyEnd < end) {
      code = text.charCodeAt(keyEnd)
      if (code === BACKSLASH) {
        const next = skipContinuations(text, keyEnd, end)
        keyEnd = next > keyEnd ? next : keyEnd + 2
      } else if (code <= EQUALS && (code === EQUALS || code === COLON || isBlank(code))) break
      else keyEnd++
    }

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

    visit(read(start, keyEnd), read(valueStart, end), start, keyEnd, valueStart, end)
    start = end
  }
}
