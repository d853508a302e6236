export {
  type DeclarationOptions,
  defineConfig,
  type FileOptions,
  type Options,
  type Override,
} from './types.ts'
