// Usage: grow WORKLOAD SIZE. Does the work once, in the working folder, and prints what it cost.
import { ok, strictEqual } from 'node:assert'
import { existsSync, readFileSync } from 'node:fs'
import { parse, parseDocument } from 'propkit'
import propkit from 'propkit/rollup'
import { peak, timeOf } from '../measure.ts'

export type Workload = 'parse' | 'import' | 'types' | 'edit'

export interface Cost {
  time: number
  /** By how many bytes the peak of the process's resident size rose. */
  memory: number
}

interface Hooks {
  buildStart(): Promise<void>
  load(id: string): { code: string; map: unknown }
}

const size = Number(process.argv[3])
const host = { meta: { watchMode: false }, addWatchFile() {}, warn: console.error }
const plugin = propkit() as unknown as Hooks

/** Every input ends with the entry `last=1`. */
const workloads: Record<Workload, () => void> = {
  parse: () => strictEqual(parse(readFileSync('0.properties')).last, '1'),

  import() {
    const { code } = plugin.load.call(host, `${process.cwd()}/0.properties`)
    ok(code.includes('last') && existsSync('0.properties.d.ts'))
  },

  types() {
    void plugin.buildStart.call(host)
    strictEqual(existsSync(`${size - 1}.properties.d.ts`), true)
  },

  edit() {
    const document = parseDocument('last=1\n')
    for (let i = 0; i < size; i++) document.set(`key${i}`, 'new', { before: 'last' })
    for (let i = 0; i < size; i += 2) document.delete(`key${i}`)
    strictEqual(document.toString().split('\n').length, size / 2 + 2)
  },
}

const before = process.memoryUsage.rss()
const time = timeOf(workloads[process.argv[2] as Workload])
console.log(JSON.stringify({ time, memory: peak() - before } satisfies Cost))
