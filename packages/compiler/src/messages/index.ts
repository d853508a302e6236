export {
  type CompiledMessage,
  compileMessage,
  type MessageOptions,
  type MessageSyntax,
} from './compile-message.ts'
