export { impliedKeys, type MessageSyntax } from '@propkit/core/messages'
export { type CompiledMessage, printMessage } from './print-message.ts'
export { syntaxOf } from './syntax.ts'
