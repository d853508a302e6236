export type Entries = Record<string, string>

const AREAS = ['account', 'basket', 'checkout', 'error', 'menu', 'report', 'search', 'settings']
const ROLES = ['title', 'label', 'hint', 'tooltip', 'description']
const WORDS =
  `the your a file order is was not could be saved found sent try again later choose from
  list open close before after address delivery Größe café {0} {1}`.split(/\s+/)

/** A seeded source of whole numbers from 0 to `limit - 1`. */
export function createRandom(seed: number): (limit: number) => number {
  let state = seed + 1
  return (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
    return Math.floor((state / 2 ** 32) * limit)
  }
}

/** Entries like those of a message bundle. The same seed gives the same entries. */
export function generateEntries(count: number, seed = 0): Entries {
  const below = createRandom(seed)
  const pick = (words: string[]): string => words[below(words.length)]!
  return Object.fromEntries(
    Array.from({ length: count }, (_, i) => [
      `${AREAS[i % AREAS.length]}.item${i}.${ROLES[i % ROLES.length]}`,
      Array.from({ length: 1 + below(12) }, () => pick(WORDS)).join(' '),
    ]),
  )
}

/** The text of generated entries, with a comment on every tenth. Written without propkit's help. */
export function toText(entries: Entries): string {
  const lines = Object.entries(entries).map(
    ([key, value], i) => `${i % 10 === 0 ? `\n# Shown on page ${i / 10}.\n` : ''}${key}=${value}\n`,
  )
  return lines.join('')
}

/** Files of ten keys each, named `0.properties` and so on. */
export function generateFiles(count: number): Record<string, string> {
  return Object.fromEntries(
    Array.from({ length: count }, (_, i) => [`${i}.properties`, toText(generateEntries(10, i))]),
  )
}
