import { formatTag, type Locale, parseTag } from '@propkit/core/locales'

/**
 * The locale that part of a file name stands for. This is stricter than `parseTag`, so that
 * `error_page`, `app_ui` and the folder `src` are not taken for translations.
 */
function localeInName(name: string): Locale | undefined {
  const locale = parseTag(name)
  if (!locale || !/^[a-z]{2,3}([-_]+[a-zA-Z\d]{2,})*$/.test(name)) return undefined
  const [language, script, region, variant] = locale
  // Java writes a variant without a region as `de__POSIX`.
  if (variant && !script && !region && !name.includes('__')) return undefined
  // Three-letter aliases, such as `nav` for Navajo, are words far more often.
  if (language.length > 2 && new Intl.Locale(language).language !== language) return undefined
  return isKnown('language', language) && (!script || isKnown('script', script))
    ? locale
    : undefined
}

/** Every file asks about each of its siblings, and `Intl` is slow to answer. */
const tags = new Map<string, string | undefined>()

export function tagInName(name: string): string | undefined {
  if (!tags.has(name)) {
    const locale = localeInName(name)
    tags.set(name, locale && formatTag(locale))
  }
  return tags.get(name)
}

function isKnown(type: 'language' | 'script', code: string): boolean {
  return new Intl.DisplayNames('en', { type, fallback: 'none' }).of(code) !== undefined
}
