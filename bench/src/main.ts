import { build } from './benchmarks/build.ts'
export { build }
