export { type Change, changeFiles } from './change-files.ts'
