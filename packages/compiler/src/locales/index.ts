export { chainOf } from './chain.ts'
export { familyOf, tagOf } from './family.ts'
