// Usage: convert ARGUMENTS... Runs the built `propkit-convert`, and prints its peak memory.
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { peak } from '../measure.ts'

const bin = join(import.meta.dirname, '../../../packages/convert/dist/bin.js')
await import(pathToFileURL(bin).href)
console.log(peak())
