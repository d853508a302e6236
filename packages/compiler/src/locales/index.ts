export { chainOf } from './chain.ts'
export { familyOf, findFamily, tagOf } from './family.ts'
