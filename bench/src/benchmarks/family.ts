import type { Options } from 'propkit'
import type { Figure } from '../figure.ts'
import { fileNameOf, generateFamily } from '../inputs/family.ts'
import { toText } from '../inputs/generate.ts'
import { createApp } from '../inputs/places.ts'
import { askChild, compare } from '../measure.ts'

const build = (root: string, entry: string, options?: Options) => () =>
  askChild<number>('vite-app', options ? [entry, JSON.stringify(options)] : [entry], root)

/** Vite builds of a family with lazy locales. */
export async function family(): Promise<Figure[]> {
  return [await largeFamily(), await manySources()]
}

async function largeFamily(): Promise<Figure> {
  const files: Record<string, string> = {
    'ours.js': `export { $load } from './messages.properties'`,
    'json.js': `export default import.meta.glob('./json/*.json', { import: 'default' })`,
  }
  for (const [language, entries] of generateFamily(3000, 26)) {
    files[fileNameOf(language)] = toText(entries)
    files[`json/${language}.json`] = JSON.stringify(entries, null, 2)
  }
  const root = createApp(files)
  const times = await compare(11, {
    propkit: build(root, 'ours.js', { messages: true, locales: true }),
    json: build(root, 'json.js'),
  })
  return {
    work: '26 typed files of 3,000 messages',
    unit: 'ms',
    cost: times.propkit,
    peer: { name: 'the same texts as lazy JSON', cost: times.json },
    limit: times.json * 1.5,
  }
}

async function manySources(): Promise<Figure> {
  const base = generateFamily(1500, 1).get('en')!
  const keys = Object.keys(base)
  const paths = Array.from({ length: 5000 }, (_, i) => `src/area${i % 100}/view${i}.ts`)
  const root = createApp({
    ...Object.fromEntries(paths.map((path, i) => [path, viewOf(i, keys[i % 200]!)])),
    'messages.properties': toText(base),
    'main.js': [
      `export { $load } from './messages.properties'`,
      ...paths.map((path) => `export * from './${path}'`),
    ].join('\n'),
  })
  const options = { messages: true, locales: true }
  const times = await compare(7, {
    pruned: build(root, 'main.js', { ...options, prune: true }),
    whole: build(root, 'main.js', options),
  })
  return {
    work: '5,000 source files, with `prune`',
    unit: 'ms',
    cost: times.pruned,
    peer: { name: 'without', cost: times.whole },
    limit: times.whole * 1.1,
  }
}

/** A source of about a kilobyte, with the types, comments, literals and templates of real ones. */
function viewOf(id: number, key: string): string {
  return `/** The rows of list ${id}. It isn't shown until the user's data has come. */
interface Props${id} {
  texts: Record<string, (value?: string) => string>
  rows: { id: number; name: string; state: 'open' | 'closed' }[]
  onSelect(id: number): void
}

export function view${id}({ texts, rows, onSelect }: Props${id}): HTMLElement {
  const list = document.createElement('ul')
  list.className = 'list list-${id} stack'
  list.setAttribute('aria-label', texts.${key}('${id}'))
  for (const row of rows.filter(({ state }) => state !== 'closed')) {
    const item = document.createElement('li')
    item.id = \`row-${id}-\${row.id}\`
    item.textContent = row.name.length > ${20 + (id % 30)} ? row.name.slice(0, 20) + '…' : row.name
    item.addEventListener('click', (event) => {
      event.preventDefault()
      onSelect(row.id)
    })
    list.append(item)
  }
  return list
}
`
}
