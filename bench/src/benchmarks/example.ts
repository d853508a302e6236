import { deepStrictEqual } from 'node:assert'
import { execSync } from 'node:child_process'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Page } from 'playwright-core'
import propkit from 'propkit/vite'
import { build, preview } from 'vite'
import type { Figure } from '../figure.ts'
import { withPage } from '../inputs/browser.ts'
import { checkout, createApp, writeFiles } from '../inputs/places.ts'

const source = join(checkout, 'examples/vite')

interface Visit {
  /** The gzipped bytes of script that were fetched: for the first view, and for all languages. */
  first: number
  all: number
  texts: string[]
}

/** The example's page, with its texts from propkit and from each library in `apps`. */
export function example(): Promise<Figure[]> {
  return withPage(async (page) => {
    const ours = await visit(page, copyExample())
    const figures: Figure[] = []
    for (const name of ['i18next', 'Paraglide']) {
      const theirs = await visit(page, portExample(name))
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

async function visit(page: Page, root: string): Promise<Visit> {
  const config = { root, logLevel: 'error', preview: { port: 0 } } as const
  await build({ ...config, plugins: [propkit()], build: { modulePreload: false } })
  const server = await preview(config)
  const fetched = async (): Promise<number> => {
    const urls = await page.evaluate<string[]>(
      `performance.getEntriesByType('resource').map(({ name }) => name)`,
    )
    return urls
      .filter((url) => url.endsWith('.js'))
      .map((url) => readFileSync(join(root, 'dist', new URL(url).pathname)))
      .reduce((sum, script) => sum + gzipSync(script, { level: 9 }).length, 0)
  }

  await page.goto(server.resolvedUrls!.local[0]!)
  const first = await fetched()
  const texts: string[] = []
  for (const tag of ['de', 'de-AT', 'fr', 'en']) {
    await page.click(`button[value=${tag}]`)
    await page.waitForSelector(`html[lang=${tag}]`)
    texts.push(await page.innerText('main'))
  }
  const all = await fetched()
  await server.close()
  return { first, all, texts }
}
