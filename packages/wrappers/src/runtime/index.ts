// What generated modules call. It is built as one file, so that a locale's chunk finds every
// helper in the chunk that holds `$load`, and needs no second request.
export { loadLocale } from '@propkit/core/locales'
export * from '@propkit/core/runtime'
