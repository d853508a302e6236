import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { copyCorpusFamily, expectJdkTexts } from '../hosts/corpus-page.ts'
import { describeWithToolbox } from '../hosts/toolbox.ts'
import { checkout, readFolder } from '../support/app.ts'
import { openPage } from '../support/browser.ts'
import { edit, eventually } from '../support/eventually.ts'
import { writeFiles } from '../support/temp.ts'
import { createWorkbench } from './workbench.ts'

const bench = createWorkbench('angular', { '@angular-builders/custom-esbuild': '22.0.1' })
const fromExample = (path) => readFileSync(join(checkout, 'examples/angular', path), 'utf8')
const textOf = (page, selector) => () => page.locator(selector).textContent({ timeout: 1000 })

/** An app whose `#texts` shows what `$load` gives for the `lang` of the page's query. */
const showingTexts = (specifier) => `
  import { Component, signal } from '@angular/core'
  import { bootstrapApplication } from '@angular/platform-browser'
  import { $load } from '${specifier}'

  @Component({ selector: 'app-root', template: '<pre id="texts">{{ texts() }}</pre>' })
  class App {
    texts = signal('')
    constructor() {
      $load(new URLSearchParams(location.search).get('lang')).then((all) => this.texts.set(JSON.stringify(all)))
    }
  }
  bootstrapApplication(App)`

/** The example's workspace with the builders of custom-esbuild, and the plugin file of the docs. */
function withCustomEsbuild(files) {
  const workspace = JSON.parse(
    fromExample('angular.json').replaceAll('@angular/build:', '@angular-builders/custom-esbuild:'),
  )
  workspace.projects.app.architect.build.options.plugins = ['propkit.plugin.ts']
  return {
    'angular.json': JSON.stringify(workspace),
    'propkit.plugin.ts': `export { default } from 'propkit/esbuild'`,
    'propkit.config.json': '{ "locales": true }',
    'tsconfig.json': fromExample('tsconfig.json'),
    'src/index.html': fromExample('src/index.html'),
    ...files,
  }
}

describeWithToolbox(
  'Angular',
  () => {
    test("the stock builder loads a real family lazily, with the JDK's texts", async () => {
      await bench.layOutExample({
        'propkit.config.ts': 'export default { locales: true }',
        'src/main.ts': showingTexts('./generated/Messages.js'),
      })
      for (const path of ['app', 'i18n/messages.properties', 'i18n/messages_de.properties'])
        rmSync(join(bench.root, 'src', path), { recursive: true })
      copyCorpusFamily(join(bench.root, 'src/i18n'))
      expect(await bench.run('build')).not.toMatch(/\[WARNING\]/)
      await expectJdkTexts(join(bench.root, 'dist/app/browser'))
    })

    test('the example switches language and follows edits, and its templates are checked', async () => {
      await bench.layOutExample()
      await bench.run('predev')
      const page = await openPage(await bench.serve('dev'))
      await page.getByRole('button', { name: 'Deutsch' }).click()
      await eventually(textOf(page, 'output')).toBe('Wien - Venezia: 2 Plätze gebucht')

      const base = fromExample('src/i18n/messages.properties')
      await edit(bench.root, { 'src/i18n/messages.properties': base.replace('Venezia', 'Roma') })
      await eventually(textOf(page, 'output')).toBe('Wien - Roma: 2 seats booked')
      await edit(bench.root, { 'src/i18n/messages.properties': base.replace('route', 'way') })
      await eventually(textOf(page, 'vite-error-overlay .message-body')).toContain(
        "Property 'route' does not exist",
      )
    })

    test('with custom-esbuild, a fresh clone builds from the real import', async () => {
      await bench.layOut(
        withCustomEsbuild({ 'src/main.ts': showingTexts('./Messages.properties') }),
      )
      copyCorpusFamily(join(bench.root, 'src'))
      await bench.run('ng', 'build')
      await expectJdkTexts(join(bench.root, 'dist/app/browser'))
      expect(Object.values(readFolder(join(bench.root, 'dist'))).join()).not.toContain(bench.root)
    })

    test('with custom-esbuild, `ng serve` follows every file of a family', async () => {
      await bench.layOut(
        withCustomEsbuild({
          // Angular also watches declarations, which would hide a file that it misses.
          'propkit.config.json': '{ "locales": true, "dts": false }',
          'src/types.d.ts': `declare module '*.properties'`,
          'src/messages.properties': 'a=base',
          'src/other.properties': 'b=base',
          'src/other_de.properties': 'b=\\u12',
          'src/main.ts': `
            import { $load } from './messages.properties'
            import other from './other_de.properties'
            $load('de').then(({ a }: any) => (document.body.textContent = a + ' ' + other.b))`,
        }),
      )
      // The first build fails, and the server answers only once a later one has gone through.
      const mend = (output) =>
        output.includes('Watch mode enabled') &&
        writeFiles(bench.root, { 'src/other_de.properties': '' })
      const page = await openPage(await bench.serve('ng', 'serve --host $HOST --port $PORT', mend))
      const expectPage = (text) => eventually(textOf(page, 'body')).toBe(text)
      await expectPage('base base')

      await edit(bench.root, { 'src/messages_de.properties': 'a=added' })
      await expectPage('added base')
      await edit(bench.root, { 'src/messages_de.properties': 'a=\\u12' })
      await eventually(textOf(page, 'vite-error-overlay .message-body')).toContain(
        'de.properties:1:3',
      )
      await edit(bench.root, { 'src/messages_de.properties': 'a=edited' })
      await expectPage('edited base')
      await edit(bench.root, { 'src/other.properties': 'b=inherited' })
      await expectPage('edited inherited')
      rmSync(join(bench.root, 'src/messages_de.properties'))
      await expectPage('base inherited')
    })
  },
  ['java', 'chromium', 'corpus'],
)
