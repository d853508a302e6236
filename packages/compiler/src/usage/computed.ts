/** What stands beside a literal: `x + 'end'`, and `'start' + x`. */
export interface Neighbours {
  isAppended: boolean
  isExtended: boolean
}

/** Where a literal takes a value: `${s}`, `{s}`, `{{s}}`, and Thymeleaf's `__${s}__`. */
const BRACES = /(?:__)?\$?\{+|\}+(?:__)?/g

/** The same in Kotlin and in format strings: `$s` and `%s`. */
const SIGILS = /\$\w+|%[sd]/

/** Such as `'role_'` and `'.title'`, which are parts of keys also where they wait in a variable. */
const OPEN_END = /^[\w.-]+[._-]$/
const OPEN_START = /^[._-][\w.-]+$/

/** A reference that is itself put together, as in `"${role_" + name + "}"`. */
const OPEN_REFERENCE = /\{([\w.-]+)$/

/** The globs of the keys that a literal may be computed into. */
export function computedKeys(literal: string, neighbours: Neighbours): string[] {
  const globs = globsOf([literal], neighbours)
  // What looks like a hole may be a part of the key, so each reading counts.
  if (/[{}]/.test(literal)) globs.push(...globsOf(piecesOf(literal), neighbours))
  if (SIGILS.test(literal)) globs.push(...globsOf(literal.split(SIGILS), neighbours))
  const reference = neighbours.isExtended && OPEN_REFERENCE.exec(literal)
  if (reference) globs.push(`${reference[1]}*`)
  return globs
}

function globsOf(pieces: string[], { isAppended, isExtended }: Neighbours): string[] {
  if (isAppended || OPEN_START.test(pieces[0]!)) pieces.unshift('')
  if (isExtended || OPEN_END.test(pieces.at(-1)!)) pieces.push('')
  if (pieces.length < 2) return []

  const start = pieces[0]!
  const end = pieces.at(-1)!
  if (hasWord(start) || hasWord(end)) return [`${start}*${end}`]
  // Punctuation, as in `${a}.${b}`, or a letter between values, would name nearly every key.
  return pieces.filter((piece) => piece.length > 2 && hasWord(piece)).map((piece) => `*${piece}*`)
}

export function hasWord(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text)
}

/**
 * The texts around a literal's braces. A template inside a hole cuts the literal short, so it may
 * also end inside one, or start inside one.
 */
function piecesOf(literal: string): string[] {
  const pieces: string[] = []
  let depth = 0
  let from = 0
  for (const { 0: mark, index } of literal.matchAll(BRACES)) {
    const closes = mark.startsWith('}')
    if (depth === 0) pieces.push(closes ? '' : literal.slice(from, index))
    const braces = mark.replace(/[^{}]/g, '').length
    depth = Math.max(0, depth + (closes ? -braces : braces))
    from = index + mark.length
  }
  pieces.push(depth === 0 ? literal.slice(from) : '')
  return pieces
}

/** `` m[`${a}.${b}`] `` and `t(a + '.' + b)`. Elsewhere such a join is mostly a path or a version. */
const JOIN =
  /(?:\[|\bt\()\s*(?:`\$\{[^{}]+\}([._-])\$\{[^{}]+\}`|[\w$.]+\s*\+\s*['"]([._-])['"]\s*\+)/g

/** The separators with which a text joins two values to a key. */
export function joinersOf(text: string): string[] {
  return Array.from(text.matchAll(JOIN), ([, inTemplate, added]) => (inTemplate ?? added)!)
}
