export { type CompiledMessage, compileMessage, type MessageSyntax } from './compile-message.ts'
