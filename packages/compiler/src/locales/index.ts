export { baseLocaleOf } from '../options/defaults.ts'
export { chainOf } from './chain.ts'
export { familyOf, tagOf } from './family.ts'
