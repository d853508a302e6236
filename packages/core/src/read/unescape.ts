import { errorAt, type Report } from '../diagnostics/diagnostic.ts'
import { BACKSLASH, skipContinuations } from './characters.ts'
import type { Source } from './source.ts'

/** Resolves the escapes and continuations between two offsets. */
export type Unescape = (source: Source, start: number, end: number, report: Report) => string

const LETTER_U = 117

/** By character code, the value of a hex digit, or NaN. A table spares the processor a guess per digit. */
const HEX = /* @__PURE__ */ Array.from({ length: 128 }, (_, code) =>
  parseInt(String.fromCharCode(code), 16),
)

/** Java's escapes. A malformed one is reported, and stays as it was written. */
export const unescapeRange: Unescape = (source, start, end, report) => {
  const text = source.text
  let result = ''
  let copied = start
  for (let at = start; at < end;) {
    if (text.charCodeAt(at) !== BACKSLASH) {
      at++
      continue
    }
    if (at > copied) result += text.slice(copied, at)

    if (text.charCodeAt(at + 1) === LETTER_U) {
      let code = 0
      let next = at + 2
      for (let digits = 0; digits < 4; digits++, next++) {
        // Java joins lines before it unescapes, so a continuation may split the digits.
        if (text.charCodeAt(next) === BACKSLASH) next = skipContinuations(text, next, end)
        code = code * 16 + HEX[text.charCodeAt(next)]!
      }
      if (isNaN(code) || next > end) {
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
      result += '\n\r\t\f'['nrtf'.indexOf(escaped)] ?? escaped
      copied = at += 2
    }
  }
  return result + text.slice(copied, end)
}
