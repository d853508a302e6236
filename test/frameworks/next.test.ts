import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { nextHost } from '../hosts/frameworks.ts'
import { hostSuite } from '../hosts/suite.ts'
import { describeWithToolbox } from '../hosts/toolbox.ts'
import { writeFiles } from '../support/temp.ts'
import { expectEditsToArrive, expectPage, MISSPELLING, misspelling } from './example-page.ts'
import { createWorkbench } from './workbench.ts'

const bench = createWorkbench('next')

describeWithToolbox(
  'Next.js',
  () => {
    describe.for(['--turbopack', '--webpack'])('%s', (flag) => {
      hostSuite(nextHost(bench, flag))

      test('builds the example, with its type check, and serves server and client components', async () => {
        await bench.layOutExample({
          'pages/texts.properties': 'title=Not a route',
          'pages/legacy.tsx': `import { title } from './texts.properties'\nexport default () => title()`,
        })
        const routes = await bench.run('build', flag)
        expect(routes).toContain('/legacy')
        expect(routes).not.toContain('/texts')
        await expectPage(await bench.serve('start', '--hostname $HOST'))
      })

      test('shows an edit to a parent locale in dev mode', async () => {
        await bench.layOutExample()
        const url = await bench.serve('dev', `${flag} --hostname $HOST`)
        await expectEditsToArrive(url, join(bench.root, 'i18n'))
      })
    })

    test('Turbopack gives the file itself for ?raw, and its bytes for new URL()', async () => {
      const latin = Buffer.from('a = caf\xe9\n', 'latin1')
      const root = await bench.layOut({
        'latin.properties': latin,
        'en.properties': 'a = caf\\u00e9',
        'asset.ts': `export const url: URL = new URL('./latin.properties', import.meta.url)`,
        'main.js': `import { readFileSync } from 'node:fs'
          import { url } from './asset'
          import raw from './en.properties?raw'
          import { a } from './latin.properties'
          export default [raw, readFileSync(url.href.replace('file://', ''), 'hex'), a]`,
      })
      const { value } = await nextHost(bench, '--turbopack').run(root)
      expect(value).toEqual(['a = caf\\u00e9', latin.toString('hex'), 'café'])
    })

    test("prunes, and Turbopack's cache notices a new source", async () => {
      const root = await bench.layOut({
        'app.properties': 'first.key=1\nsecond.key=2\nthird.key=3',
        'main.js': `import { $load } from './app.properties'\nexport default $load('en')`,
        'lib/names.js': `export default 'first.key'`,
      })
      const build = async () =>
        (await nextHost(bench, '--turbopack').run(root, { locales: true, prune: true })).value
      expect(await build()).toEqual({ 'first.key': '1' })
      writeFiles(root, { 'lib/more/names.js': `export default 'second.key'` })
      expect(await build()).toEqual({ 'first.key': '1', 'second.key': '2' })
    })

    test('fails its type check for a misspelt key', async () => {
      await bench.layOutExample({ 'typo.ts': misspelling('@/i18n/messages.properties') })
      await expect(bench.run('typecheck')).rejects.toThrow(MISSPELLING)
    })
  },
  ['chromium'],
)
