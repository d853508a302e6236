export { escapeKey, type EscapeOptions, escapeValue, unescape } from './escape.ts'
export { stringify, type StringifyOptions } from './stringify.ts'
