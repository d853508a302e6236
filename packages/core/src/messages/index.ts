export {
  type ArgumentKind,
  argumentsOf,
  kindOf,
  listArguments,
  type MessageArgument,
  narrowerKind,
} from './arguments.ts'
export { cite } from './excerpt.ts'
export { formatMessage, type FormatMessageOptions } from './format-message.ts'
export { reportProblem, sourceOffsets, withoutSecret } from './locate.ts'
export { hasPlaceholder, parseMessage } from './parse-message.ts'
export type {
  DateField,
  Format,
  ParsedMessage,
  Part,
  Placeholder,
  Problem,
  Quotation,
} from './parts.ts'
