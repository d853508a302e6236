export { findInputs } from './inputs.ts'
export { compileToFolder, type OutputResult } from './reconcile.ts'
