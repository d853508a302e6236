import { computedKeys, hasWord, joinedKeys } from './computed.ts'
import { resolveEscapes, resolveReferences } from './escapes.ts'

/**
 * Is told of all in a text that could be a key. The text is read, not parsed, so that any language
 * will do: much of what is found is no key, which does no harm.
 */
export interface Visitor {
  /** A string literal or a word. `goesOn` where a step follows it, as `home` follows in `nav.home`. */
  name(name: string, offset: number, goesOn: boolean): void
  /** A key that is computed, as a glob. */
  pattern(glob: string, offset: number): void
}

const DEEPEST_LITERAL = 2

export function scanMentions(text: string, visitor: Visitor, depth = 0): void {
  scanWords(text, visitor)
  for (const literal of LITERALS) scanLiterals(text, literal, visitor, depth)
  for (const [glob, offset] of joinedKeys(text)) visitor.pattern(glob, offset)
}

/** Identifiers, with the dots and hyphens that join them, as in `m.title` or `#{nav.home}`. */
const WORD = /[\p{ID_Continue}$]+(?:[.-][\p{ID_Continue}$]+)*/uy
const BETWEEN_WORDS = /[^\p{ID_Continue}$]*/uy
const ESCAPED_WORD =
  /(?<![\p{ID_Continue}$])[\p{ID_Continue}$]*(?:\\u[\w{}]+[\p{ID_Continue}$]*)+/gu

function scanWords(text: string, visitor: Visitor): void {
  for (let start = endOf(BETWEEN_WORDS, text, 0); start < text.length;) {
    const end = endOf(WORD, text, start)
    const word = text.slice(start, end)
    if (text[end] === '{') visitUnquotedStart(text, word, start, visitor)
    const hasOptionalStep = text[end] === '?' && /^\.[^[]/.test(text.slice(end + 1, end + 3))
    visitWord(word, start, hasOptionalStep, visitor)
    start = endOf(BETWEEN_WORDS, text, end)
  }
  if (!text.includes('\\u')) return
  for (const { 0: word, index } of text.matchAll(ESCAPED_WORD))
    visitor.name(resolveEscapes(word), index, false)
}

/** Where a sticky pattern stops. A match object for each word would be most of the work. */
function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start
  pattern.test(text)
  return pattern.lastIndex
}

/** In `#{state.__${s}__}` and `|state.${s}|`, Thymeleaf computes a key without quotes. */
function visitUnquotedStart(text: string, word: string, offset: number, visitor: Visitor): void {
  const start = word.replace(/(__)?\$$/, '')
  const isInExpression = text[offset - 1] === '{' || text[offset - 1] === '|'
  if (isInExpression && start !== word && hasWord(start)) visitor.pattern(`${start}*`, offset)
}

function visitWord(word: string, offset: number, goesOn: boolean, visitor: Visitor): void {
  visitor.name(word, offset, goesOn)
  if (!word.includes('.') && !word.includes('-')) return
  let at = 0
  for (const part of word.split(/[.-]/)) {
    const end = at + part.length
    visitor.name(part, offset + at, end < word.length ? word[end] === '.' : goesOn)
    at = end + 1
  }
}

/**
 * What follows a quote, up to the next of its kind. That one starts a match too, since an
 * apostrophe in a comment or in markup would otherwise turn all literals after it inside out.
 */
const LITERALS = [
  /'[^'\\\n]*(?:\\[^][^'\\\n]*)*/g,
  /"[^"\\\n]*(?:\\[^][^"\\\n]*)*/g,
  /`[^`\\]*(?:\\[^][^`\\]*)*/g,
]

function scanLiterals(text: string, literals: RegExp, visitor: Visitor, depth: number): void {
  for (const { 0: match, index } of text.matchAll(literals)) {
    const end = index + match.length
    if (text[end] !== match[0]) continue
    const offset = index + 1
    const written = match.slice(1)
    const literal = resolveEscapes(written)
    const attribute = resolveReferences(written)
    visitor.name(written, offset, false)
    if (attribute !== written) visitResolved(attribute, offset, visitor, depth)
    if (literal !== written) visitResolved(literal, offset, visitor, depth)
    const neighbours = {
      isAppended: isAddedTo(text, index),
      isExtended: isFollowedByMore(text, end + 1) || text.endsWith('.startsWith(', index),
    }
    for (const glob of computedKeys(literal, neighbours)) visitor.pattern(glob, offset)
  }
}

/** A literal may be a template of its own, whose quotes were escaped. */
function visitResolved(literal: string, offset: number, visitor: Visitor, depth: number): void {
  visitor.name(literal, offset, false)
  if (depth === DEEPEST_LITERAL || !/['"`]/.test(literal)) return
  scanMentions(
    literal,
    {
      name: (name, _, goesOn) => visitor.name(name, offset, goesOn),
      pattern: (glob) => visitor.pattern(glob, offset),
    },
    depth + 1,
  )
}

/** `x + 'end'`, `x += 'end'`, `x + (ok ? 'end' : 'other')`, `.concat('end')` and `.endsWith('end')`. */
const ADDED_TO = /(?<=\+=?|\.(?:concat|endsWith)\(|\+ ?\([^()\n]{1,80}\?(?: ?['"][\w.-]*['"] ?:)?)/y

function isAddedTo(text: string, at: number): boolean {
  while (text.charCodeAt(at - 1) <= 32) at--
  ADDED_TO.lastIndex = at
  return ADDED_TO.test(text)
}

/** `'start' + x`, also past a comment, `(ok ? 'start' : 'other') + x`, and `'start'.concat`. */
const FOLLOWED_BY_MORE =
  /(?:\/\*[^*]*\*\/\s*|\/\/ .{0,200}\n\s*)?(?:\+|\.concat)|(?:: ?['"][\w.-]*['"]|(?<=: ?['"][\w.-]*['"]))\) ?\+/y

function isFollowedByMore(text: string, at: number): boolean {
  while (text.charCodeAt(at) <= 32) at++
  FOLLOWED_BY_MORE.lastIndex = at
  return FOLLOWED_BY_MORE.test(text)
}
