export { findSourceFiles, isAnySource, readSource } from './source-files.ts'
export { indexUsage, type Place, placesOf, usageOf } from './usage.ts'
