export { convert } from './convert.ts'
export type { InputFormat, OutputFormat } from './formats.ts'
export type { ConvertOptions } from './settings.ts'
