import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { nuxtHost } from '../hosts/frameworks.ts'
import { hostSuite } from '../hosts/suite.ts'
import { describeWithToolbox } from '../hosts/toolbox.ts'
import { eventually } from '../support/eventually.ts'
import { expectEditsToArrive, expectPage, MISSPELLING, misspelling } from './example-page.ts'
import { createWorkbench } from './workbench.ts'

const bench = createWorkbench('nuxt')
const textAt = async (url) => (await fetch(url, { headers: { 'accept-language': 'de' } })).text()

describeWithToolbox(
  'Nuxt',
  () => {
    hostSuite(nuxtHost(bench))

    test('starts globs at the `root` of the config file, in the app and on the server', async () => {
      const root = await bench.layOut({
        'propkit.config.json': JSON.stringify({
          root: 'java',
          overrides: [{ files: 'resources/*', nested: true }],
        }),
        'java/resources/app.properties': 'a.b=1',
        'main.js': `export { default } from './java/resources/app.properties'`,
      })
      expect((await nuxtHost(bench).run(root)).value).toEqual({ a: { b: '1' } })
    })

    test('type-checks, builds and serves the example, and makes no route of a declaration', async () => {
      await bench.layOutExample({ 'server/api/texts.properties': 'title=Not a route' })
      await bench.run('typecheck')
      await bench.run('build')
      const url = await bench.serve('start')
      await expectPage(url)
      expect(await textAt(`${url}api/greeting`)).toBe('Der Nachtzug: Wien - Venezia')
      expect(
        readdirSync(join(bench.root, '.output/server/chunks/routes/api')).join(),
      ).not.toContain('texts')
    })

    test('fails its type check for a misspelt key, and for an ill-typed option', async () => {
      await bench.layOutExample({
        'app/typo.ts': misspelling('~~/i18n/messages.properties'),
        'nuxt.config.ts': `export default defineNuxtConfig({
          modules: ['propkit/nuxt'],
          propkit: { nested: false },
          $test: { propkit: { nested: 1 } },
        })`,
      })
      const checked = bench.run('typecheck')
      await expect(checked).rejects.toThrow(/nuxt\.config\.ts\(4,.*'(number|1)' is not assignable/)
      await expect(checked).rejects.toThrow(MISSPELLING)
    })

    test("shows an edit to a parent locale in dev mode, on the page and in the server's routes", async () => {
      await bench.layOutExample()
      const url = await bench.serve('dev', '--host $HOST --port $PORT')
      await expectEditsToArrive(url, join(bench.root, 'i18n'))
      await eventually(() => textAt(`${url}api/greeting`)).toMatch(/Wien - Rom$/)
    })
  },
  ['chromium'],
)
