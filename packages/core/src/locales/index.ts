export { candidates } from './candidates.ts'
export { chunkKey, loadLocale, matchLocale } from './load-locale.ts'
export { formatTag, intlTag, type Locale, parseTag } from './tag.ts'
export type { Wishes } from './wishes.ts'
