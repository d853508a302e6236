import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { join } from 'node:path'
import type { Figure } from '../figure.ts'
import { checkout } from '../inputs/places.ts'
import { toChart } from './chart.ts'
import { toTable } from './table.ts'

const SLOT = /(<!-- bench: (\w+) -->)[^]*?(<!-- end -->)/g

/** Draws the chart of the docs, and fills each slot of their page: a benchmark's, or `machine`. */
export function publish(results: Map<string, Figure[]>): void {
  const machine = `Measured on Node ${process.versions.node}, on ${process.platform} ${process.arch} with ${availableParallelism()} cores of type ${cpus()[0]!.model}.`
  const page = join(checkout, 'docs/performance.md')
  const filled = readFileSync(page, 'utf8').replace(
    SLOT,
    (_, start, name, end) =>
      `${start}\n\n${name === 'machine' ? machine : toTable(results.get(name)!)}\n\n${end}`,
  )
  writeFileSync(page, filled)
  writeFileSync(join(checkout, 'docs/performance.svg'), toChart([...results.values()].flat()))
}
