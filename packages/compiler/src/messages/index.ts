export { type CompiledMessage, printMessage } from './print-message.ts'
export { syntaxOf } from './syntax.ts'
