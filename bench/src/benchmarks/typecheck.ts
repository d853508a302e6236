import { join } from 'node:path'
import type { Figure } from '../figure.ts'
import { generateEntries, toText } from '../inputs/generate.ts'
import { checkout, cli, createApp } from '../inputs/places.ts'
import { compare, node, timeOf } from '../measure.ts'

const FLAGS = '--noEmit --strict --module preserve --resolveJsonModule --lib es2022'.split(' ')

export async function typecheck(): Promise<Figure[]> {
  const entries = generateEntries(10_000)
  // The last line compiles only where the keys are typed.
  const importer = (file: string) => `
    import texts from './${file}'
    export const title: string = texts['account.item0.title']
    // @ts-expect-error
    texts['no.such.key']`
  const root = createApp({
    'texts.properties': toText(entries),
    'texts.json': JSON.stringify(entries, null, 2),
    'propkit.ts': importer('texts.properties'),
    'json.ts': importer('texts.json'),
  })
  node([cli, 'types'], root)

  const tsc = join(checkout, 'node_modules/typescript/bin/tsc')
  const check = (file: string) => () => timeOf(() => node([tsc, ...FLAGS, file], root))
  const times = await compare(7, { propkit: check('propkit.ts'), json: check('json.ts') })
  return [
    {
      work: '`tsc`, 10,000 keys',
      unit: 'ms',
      cost: times.propkit,
      peer: { name: 'a `.json` import', cost: times.json },
    },
  ]
}
