export { format, type FormatOptions } from './format.ts'
export * from './public.ts'
export { repair, type Repairs } from './repair.ts'
export { stringifyDocuments } from './stringify-documents.ts'
