/** A seeded source of choices, for tests that need more inputs than a shrinking library can afford. */
export function createRandom(seed) {
  let state = seed
  /** A whole number from 0 to `limit - 1`. */
  const below = (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
  const pick = (items) => items[below(items.length)]
  /** Up to `most` of the pieces, joined. */
  const text = (pieces, most) =>
    Array.from({ length: below(most + 1) }, () => pick(pieces)).join('')
  return { below, pick, text }
}

// oxfmt-ignore
const PIECES = [
  '\\', '\\', '\\', '\\\\', '\\\n', '\\\n', '\\\r', '\\\r\n', '\\\n  ', '\n', '\n', '\n', '\r', '\r\n',
  '=', '=', ':', ' ', ' ', '\t', '\f', '\v', '\u00a0', '\u2028', '\u0085', '\0', '#', '!', '"',
  'a', 'b', 'key', 't', 'n', 'r', 'f', '0', '00', 'e9', 'é', '日', '😀', '\ud800', '/',
  '\\u00e9', '\\u003D', '\\u005c', '\\u000a', '\\uD83D', '\\u00\\\n 41', '\\u0',
  '__proto__', 'constructor', 'toString',
]

/** Texts that are dense in everything the format makes hard. Some are malformed. */
export function hardInputs(seed, count) {
  const random = createRandom(seed)
  return Array.from({ length: count }, () => random.text(PIECES, 24))
}
