export { convert } from './convert.ts'
export type { InputFormat, OutputFormat } from './format-names.ts'
export type { ConvertOptions } from './options.ts'
