import english from './i18n/pager.properties'

export { $load as loadTexts, $locales as locales } from './i18n/pager.properties'

export type Texts = typeof english

/** A pager as one line of text. It speaks English, unless it is given other texts. */
export function pager(page: number, pages: number, texts: Texts = english): string {
  const parts = [
    page > 1 && texts.previous(),
    texts['pager.position'](page, pages),
    page < pages && texts.next(),
  ]
  return parts.filter(Boolean).join(' | ')
}
