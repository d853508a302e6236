export { chainOf } from './chain.ts'
export { type Family, findFamily, tagOf } from './family.ts'
