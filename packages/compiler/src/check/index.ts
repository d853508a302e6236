export { check, type CheckResult } from './check.ts'
export type { Coverage } from './coverage.ts'
export type { Finding } from './finding.ts'
export { fixFile } from './fix.ts'
