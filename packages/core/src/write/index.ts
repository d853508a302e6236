export * from './public.ts'
export { stringifyDocuments } from './stringify-documents.ts'
