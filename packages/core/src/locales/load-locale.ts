import { candidates } from './candidates.ts'
import { intlTag, type Locale, parseTag } from './tag.ts'

/** Fetches one locale's messages, inherited ones too, as a function of the locale to format for. */
type Chunk<T> = () => Promise<{ default: (locale: string) => T }>

/** Names the chunk that serves a locale: those of its candidates that the family has. */
export function chunkKey(locale: Locale, available: readonly string[]): string {
  return candidates(locale)
    .filter((tag) => available.includes(tag))
    .join()
}

/** What `$load` runs: the first wish that the family can meet, or else the base, under key `''`. */
export async function loadLocale<T>(
  wishes: string | readonly string[],
  baseLocale: string,
  chunks: Record<string, Chunk<T>>,
): Promise<T> {
  const available = Object.keys(chunks).join().split(',')
  const locales = [wishes].flat().flatMap((wish) => {
    const locale = parseTag(String(wish))
    return locale ? [locale] : []
  })
  const chosen = locales.find((locale) => chunkKey(locale, available)) ?? locales[0]
  const chunk = await chunks[chosen ? chunkKey(chosen, available) : '']!()
  return chunk.default(chosen ? intlTag(chosen) : baseLocale)
}
