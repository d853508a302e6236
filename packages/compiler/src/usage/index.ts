export { findSourceFiles, isAnySource, readSource } from './source-files.ts'
export { indexUsage, type Place, placesOf, type Usage, type UsageIndex, usageOf } from './usage.ts'
export { unusedValues } from './used-values.ts'
