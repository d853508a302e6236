import { expect, onTestFinished, test } from 'vitest'
import { createApp } from '../support/app.ts'
import { openPage } from '../support/browser.ts'
import { eventually } from '../support/eventually.ts'
import { writeFiles } from '../support/temp.ts'
import { viteConfig } from './bundlers.ts'
import { describeWithToolbox, importVite } from './toolbox.ts'

describeWithToolbox(
  'an older Vite',
  () => {
    test.for([6, 7])(
      "%i bundles a dependency's file ahead, and shows an edit to a parent locale",
      async (major) => {
        const root = createApp({
          'node_modules/widget/package.json':
            '{ "name": "widget", "type": "module", "main": "index.js" }',
          'node_modules/widget/index.js': `export { $load } from './texts.properties'`,
          'node_modules/widget/texts.properties': 'label=Close',
          'node_modules/widget/texts_de.properties': 'label=Schließen',
          'app.properties': 'title=One',
          'app_de.properties': '',
          'index.html': '<p></p><script type="module" src="/main.js"></script>',
          'main.js': `
        import { $load } from 'widget'
        import { title } from './app_de.properties'
        document.querySelector('p').textContent = title + ' ' + (await $load('de')).label`,
        })
        const vite = await importVite(`vite-${major}`)
        const server = await vite.createServer({
          ...viteConfig(root, { locales: true }),
          server: { port: 0, host: '127.0.0.1' },
        })
        onTestFinished(() => server.close())
        const page = await openPage((await server.listen()).resolvedUrls.local[0])
        const shown = () => page.locator('p').textContent({ timeout: 1000 })
        await eventually(shown).toBe('One Schließen')
        expect(server.environments.client.depsOptimizer.metadata.optimized).toHaveProperty('widget')

        writeFiles(root, { 'app.properties': 'title=Two' })
        await eventually(shown).toBe('Two Schließen')
      },
    )
  },
  ['chromium'],
)
