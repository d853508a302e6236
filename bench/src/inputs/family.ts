import { createRandom, type Entries, generateEntries } from './generate.ts'

export const LANGUAGES: string[] =
  'en de fr es it nl pl pt sv tr cs da el fi hu ja ko nb ro ru sk sl th uk vi zh bg et hr lt'.split(
    ' ',
  )

const SYLLABLES = 'ka ri to me su na lo ve di an or el un is ba che gu ment ing é ö'.split(' ')
const VOCABULARY = 1200

/**
 * The texts of an app in each language. The keys are identifiers, which every library can take.
 * Each language has words of its own, so that it compresses no better than a real one, and one
 * text in five has the argument `{0}`.
 */
export function generateFamily(keyCount: number, languageCount: number): Map<string, Entries> {
  const keys = Object.keys(generateEntries(keyCount)).map((key) => key.replaceAll('.', '_'))
  return new Map(
    LANGUAGES.slice(0, languageCount).map((language, seed) => {
      const below = createRandom(seed)
      const some = (most: number, item: () => string) =>
        Array.from({ length: 1 + below(most) }, item)
      const word = () => some(4, () => SYLLABLES[below(SYLLABLES.length)]!).join('')
      const words = Array.from({ length: VOCABULARY }, word)
      // Common words come far more often than rare ones.
      const text = () => some(9, () => words[below(1 + below(VOCABULARY))]!).join(' ')
      const entries = keys.map((key, i) => [key, i % 5 === 0 ? `${text()} {0}` : text()])
      return [language, Object.fromEntries(entries)]
    }),
  )
}

/** The name of a language's file in a family whose base is English. */
export function fileNameOf(language: string): string {
  return language === 'en' ? 'messages.properties' : `messages_${language}.properties`
}
