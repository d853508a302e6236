import { deepStrictEqual } from 'node:assert'
import { execSync } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Figure } from '../figure.ts'
import { withPage } from '../inputs/browser.ts'
import { checkout, createApp, writeFiles } from '../inputs/places.ts'
import { visit } from '../inputs/visit.ts'

const source = join(checkout, 'examples/vite')

const SWITCHES = ['de', 'de-AT', 'fr', 'en']

/** The example's page, with its texts from propkit and from each library in `apps`. */
export function example(): Promise<Figure[]> {
  return withPage(async (page) => {
    const ours = await visit(page, copyExample(), SWITCHES)
    const figures: Figure[] = []
    for (const name of ['i18next', 'Paraglide']) {
      const theirs = await visit(page, portExample(name), SWITCHES)
      deepStrictEqual(theirs.texts, ours.texts)
      const figure = (work: string, bytes: 'first' | 'all'): Figure => ({
        work: `The example, ${work}`,
        unit: 'bytes',
        cost: ours[bytes],
        peer: { name, cost: theirs[bytes] },
      })
      figures.push(figure('first view', 'first'), figure('after all four languages', 'all'))
    }
    return figures
  })
}

function copyExample(): string {
  const root = createApp({})
  for (const path of ['index.html', 'propkit.config.ts', 'src'])
    cpSync(join(source, path), join(root, path), { recursive: true })
  return root
}

/** The libraries are large, so they are installed only here. Their `texts.js` stands in for the import. */
function portExample(library: string): string {
  const root = copyExample()
  const app = join(root, 'src/texts')
  cpSync(join(checkout, 'bench/apps', library.toLowerCase()), app, { recursive: true })
  execSync('npm install --no-audit --no-fund', { cwd: app, stdio: 'pipe' })
  const main = readFileSync(join(source, 'src/main.ts'), 'utf8')
  writeFiles(root, {
    'src/main.ts': main.replace('./i18n/messages.properties', './texts/texts.js'),
  })
  return root
}
