export { HARMLESS_TAG, harmlessAttributes } from './harmless.ts'
export { type Markup, parseMarkup } from './markup.ts'
export { toHtml } from './to-html.ts'
export { type RichArguments, type RichMessage, type RichPart, toParts } from './to-parts.ts'
