import { throwOnError } from '../diagnostics/properties-error.ts'
import { createSource } from '../read/source.ts'
import { unescapeRange } from '../read/unescape.ts'

export interface EscapeOptions {
  /**
   * Write every character outside ASCII as `\uXXXX`, which reads the same in any encoding.
   * @default false
   */
  ascii?: boolean
}

// Text never holds these literally. UTF-8 has no bytes for a lone surrogate, U+FEFF would pass for
// a byte-order mark, and editors take U+2028 and U+2029 for line ends.
const UNWRITABLE = /[\p{Cc}\p{Cs}\u2028\u2029\uFEFF]/gu

const SHORT_ESCAPES: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\f': '\\f' }

/** Text as it must be written to be read as a key. */
export function escapeKey(text: string, options: EscapeOptions = {}): string {
  return escapeCharacters(text.replace(/^[#!]|[\\ =:]/g, '\\$&'), options)
}

/** Text as it must be written to be read as a value, after any separator. */
export function escapeValue(text: string, options: EscapeOptions = {}): string {
  return escapeCharacters(text.replace(/^[ =:]|\\/g, '\\$&'), options)
}

/**
 * Resolves the escapes and continuations in a key or a value as it is written.
 * @throws {PropertiesError} for a `\u` without four hex digits.
 */
export function unescape(text: string): string {
  return unescapeRange(createSource(text), 0, text.length, throwOnError())
}

function escapeCharacters(text: string, { ascii }: EscapeOptions): string {
  const escaped = text.replace(UNWRITABLE, (found) => SHORT_ESCAPES[found] ?? unicodeEscape(found))
  return ascii ? toAscii(escaped) : escaped
}

/** `\uXXXX` for each code unit, with the capital digits that `Properties.store` writes. */
export function unicodeEscape(text: string): string {
  return text.replace(
    /[^]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
  )
}

export function toAscii(text: string): string {
  return text.replace(/[^\0-\x7F]+/g, unicodeEscape)
}
