export { formatMessage, type FormatMessageOptions } from './format-message.ts'
