import { errorAt, type Report } from '../diagnostics/diagnostic.ts'
import { BACKSLASH, skipContinuations } from './characters.ts'
import type { Source } from './source.ts'

/** Resolves the escapes and continuations between two offsets. */
export type Unescape = (source: Source, start: number, end: number, report: Report) => string

const CONTROLS: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' }

/** Java's escapes. A malformed one is reported, and stays as it was written. */
export const unescapeRange: Unescape = (source, start, end, report) => {
  const { text } = source
  let result = ''
  let copied = start
  for (let at = start; at < end;) {
    if (text.charCodeAt(at) !== BACKSLASH) {
      at++
      continue
    }
    if (at > copied) result += text.slice(copied, at)

    if (text[at + 1] === 'u') {
      let code = 0
      let next = at + 2
      for (let digits = 0; digits < 4 && code >= 0; digits++) {
        // Java joins lines before it unescapes, so a continuation may split the digits.
        next = skipContinuations(text, next, end)
        code = next < end ? (code << 4) | hexDigit(text.charCodeAt(next++)) : -1
      }
      if (code < 0) {
        const message = '\\u needs four hex digits. For a backslash, write \\\\.'
        report(errorAt(source, at, 'malformed-unicode-escape', message))
        copied = at
        at += 2
      } else {
        result += String.fromCharCode(code)
        copied = at = next
      }
    } else if ((copied = skipContinuations(text, at, end)) > at) {
      at = copied
    } else {
      const escaped = text[at + 1]!
      result += CONTROLS[escaped] ?? escaped
      copied = at += 2
    }
  }
  return result + text.slice(copied, end)
}

/** The value of a hex digit, or -1. */
function hexDigit(code: number): number {
  if (code >= 48 && code <= 57) return code - 48
  const lower = code | 32
  return lower >= 97 && lower <= 102 ? lower - 87 : -1
}
