import { formatTag, type Locale, parseTag } from '@propkit/core/locales'

/**
 * The locale that part of a file name stands for. This is stricter than `parseTag`, so that
 * `error_page`, `app_ui` and the folder `src` are not taken for translations.
 */
export function localeInName(name: string): Locale | undefined {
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

export function tagInName(name: string): string | undefined {
  const locale = localeInName(name)
  return locale && formatTag(locale)
}

function isKnown(type: 'language' | 'script', code: string): boolean {
  return new Intl.DisplayNames('en', { type, fallback: 'none' }).of(code) !== undefined
}
