export { type BunBuilder, setUpBun } from './bun.ts'
export { loadStandalone } from './load.ts'
export { syncTypings } from './typings.ts'
