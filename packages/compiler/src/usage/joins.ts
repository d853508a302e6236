// Keys that are put together from values, none of which stands in the literal that joins them.

/** What one text has of such keys. */
export interface Joins {
  /** The separators with which it joins two values to a key. */
  joiners: string[]
  /** The literals that could be a part of a key. */
  parts: Set<string>
  /** The names to which it gives such a literal, as in `PREFIX = 'errors'`. */
  constants: [name: string, literal: string][]
  /** The names with which it starts a key, as in `` `${PREFIX}.${code}` ``. */
  heads: [name: string, separator: string][]
}

/** `` m[`${a}.${b}`] `` and `t(a + '.' + b)`. Elsewhere such a join is mostly a path or a version. */
const JOIN =
  /(?:\[|\bt\()\s*(?:`\$\{[^{}]+\}([._-])\$\{[^{}]+\}`|[\w$.]+\s*\+\s*['"]([._-])['"]\s*\+)/g

const PART = /['"`]([\p{L}\p{N}._-]+)(?=['"`])/gu

/** Looks back from a literal. A type may stand between the name and the sign. */
const NAME_BEFORE = /(?<=([\w$]+)\s{0,8}(?::\s?string\s?)?[=:]\s{0,8})/y

const TEMPLATE_HEAD = /`\$\{(?:[\w$]+\.)*([\w$]+)\}([._:/-]?)\$\{/g
const ADDED_HEAD = /\+(?<=([\w$]+)\s?\+)\s*['"]([._:/-])['"]\s*\+/g
const INDEX_HEAD = /(?:\[|\bt\()(?:[\w$]+\.)*([\w$]+)\s?\+()/g

/** With no separator, a head is mostly a number or a text, as in `list[i + 1]`. Its name must say more. */
const NAMES_A_START = /[pP]refix|^[A-Z][A-Z_]+$/

export function joinsOf(text: string): Joins {
  const parts = new Set<string>()
  const constants: Joins['constants'] = []
  for (const { 1: literal, index } of text.matchAll(PART)) {
    parts.add(literal!)
    NAME_BEFORE.lastIndex = index
    const name = NAME_BEFORE.exec(text)?.[1]
    if (name) constants.push([name, literal!])
  }
  return {
    joiners: Array.from(text.matchAll(JOIN), ([, inTemplate, added]) => (inTemplate ?? added)!),
    parts,
    constants,
    heads: [TEMPLATE_HEAD, ADDED_HEAD, INDEX_HEAD]
      .flatMap((head) => [...text.matchAll(head)])
      .filter(([, name, separator]) => separator || NAMES_A_START.test(name!))
      .map(([, name, separator]) => [name!, separator!]),
  }
}

/** The globs of the keys that start with a constant, in whichever text that is set. */
export function keysAfterConstants(all: Joins[]): string[] {
  const separators = new Map<string, Set<string>>()
  for (const [name, separator] of all.flatMap(({ heads }) => heads))
    separators.set(name, (separators.get(name) ?? new Set<string>()).add(separator))
  return all
    .flatMap(({ constants }) => constants)
    .flatMap(([name, literal]) =>
      Array.from(separators.get(name) ?? [], (to) => `${literal}${to}*`),
    )
}

/** Where one part of a key may end: at a separator, or before a capital. */
const SEAM = /[._:/-]|(?<=[\p{Ll}\p{N}])(?=\p{Lu})/gu

/** Tells whether a key could be joined from what the texts have. */
export function matchJoins(all: Joins[], names: Map<string, unknown>): (key: string) => boolean {
  const joiners = new Set(all.flatMap((joins) => joins.joiners))
  const parts = new Set<string>()
  for (const joins of all) for (const part of joins.parts) parts.add(part)

  return (key) => {
    // Where the rest of the key may start, after literals that spell all before it.
    const starts = [0]
    for (const { 0: seam, index } of key.matchAll(SEAM)) {
      const next = index + seam.length
      const rest = key.slice(next)
      if (joiners.has(seam) && names.has(key.slice(0, index)) && names.has(rest)) return true
      if (!starts.some((start) => parts.has(key.slice(start, index)))) continue
      if (parts.has(rest)) return true
      starts.push(next)
    }
    return false
  }
}
