import { strictEqual } from 'node:assert'
import type { Figure } from '../figure.ts'
import { generateEntries, toText } from '../inputs/generate.ts'
import { cli, createApp } from '../inputs/places.ts'
import { compare, node, timeOf } from '../measure.ts'

export async function command(): Promise<Figure[]> {
  const root = createApp({ 'app.properties': toText({ ...generateEntries(20), version: '1.10' }) })
  const times = await compare(41, {
    get: () =>
      timeOf(() => strictEqual(node([cli, 'get', 'app.properties', 'version'], root), '1.10\n')),
    node: () => timeOf(() => node(['-e', '0'], root)),
  })
  return [
    {
      work: '`propkit get`',
      unit: 'ms',
      cost: times.get,
      peer: { name: '`node -e 0`', cost: times.node },
      limit: times.node * 2,
    },
  ]
}
