export { loadStandalone } from './load.ts'
export { syncTypings } from './typings.ts'
