import { deepStrictEqual } from 'node:assert'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { BuildTimes, Bundler, Contender } from '../children/build.ts'
import type { Figure } from '../figure.ts'
import { importCode } from '../inputs/bundle.ts'
import { type Entries, generateEntries, toText } from '../inputs/generate.ts'
import { createApp } from '../inputs/places.ts'
import { askChild, interleave, typical } from '../measure.ts'

const ROUNDS: Record<Bundler, number> = { Vite: 21, Rollup: 7, webpack: 3 }

export async function build(): Promise<Figure[]> {
  const data = Array.from({ length: 30 }, (_, seed) => generateEntries(1500, seed))
  const files = filesFor(data)
  const [typed, untyped] = [createApp(files), createApp(files)]
  const figures: Figure[] = []

  for (const bundler of Object.keys(ROUNDS) as Bundler[]) {
    const run = (contender: Contender) => async () => {
      const root = contender === 'defaults' ? typed : untyped
      const times = askChild<BuildTimes>('build', [bundler, contender], root)
      const bundle = readFileSync(join(root, 'out/main.js'), 'utf8')
      rmSync(join(root, 'out'), { recursive: true })
      deepStrictEqual((await importCode<{ default: unknown }>(bundle)).default, data)
      return times
    }
    // The round that is not counted writes the declarations.
    const samples = await interleave(ROUNDS[bundler], {
      lean: run('lean'),
      'properties-file': run('properties-file'),
      defaults: run('defaults'),
      json: run('json'),
    })
    const figure = (work: string, ours: Contender, theirs: Contender, span: keyof BuildTimes) => {
      const time = (contender: Contender) => typical(samples[contender].map((times) => times[span]))
      const name = theirs === 'json' ? '`.json` files' : theirs
      return {
        work: `${bundler}, ${work}`,
        unit: 'ms',
        cost: time(ours),
        peer: { name, cost: time(theirs) },
      } as const
    }
    const lean = figure('lean', 'lean', 'properties-file', 'build')
    const defaults = figure('defaults', 'defaults', 'json', 'build')
    figures.push(
      { ...lean, limit: lean.peer.cost, headline: `${bundler} build, default export only` },
      {
        ...defaults,
        limit: defaults.peer.cost * 1.5,
        headline: `${bundler} build, default options`,
      },
      figure('lean, whole process', 'lean', 'properties-file', 'process'),
      figure('defaults, whole process', 'defaults', 'json', 'process'),
    )
  }
  return figures
}

/** Each contender has an entry that exports every file whole, so that no key can be dropped. */
function filesFor(data: Entries[]): Record<string, string> {
  const entry = (importOf: (name: string) => string): string => {
    const names = data.map((_, i) => `file${i}`)
    return `${names.map(importOf).join('\n')}\nexport default [${names}]\n`
  }
  const ours = entry((name) => `import ${name} from './data/${name}.properties'`)
  // This builds only where dotted keys are exports.
  const byName = (extension: string) =>
    `export { 'account.item0.title' as title } from './data/file0.${extension}'`
  const files: Record<string, string> = {
    'lean.js': ours,
    'defaults.js': ours + byName('properties'),
    'properties-file.js': entry(
      (name) => `import { properties as ${name} } from './data/${name}.properties'`,
    ),
    'json.js': entry((name) => `import ${name} from './data/${name}.json'`) + byName('json'),
  }
  for (const [i, entries] of data.entries()) {
    files[`data/file${i}.properties`] = toText(entries)
    files[`data/file${i}.json`] = JSON.stringify(entries, null, 2)
  }
  return files
}
