import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { readFolder } from '../support/app.ts'
import { openPage } from '../support/browser.ts'
import { eventually } from '../support/eventually.ts'
import { describeWith } from '../support/requirements.ts'
import { copyExample } from './install.ts'

// Each server entry sets up its language, and waits at `gate` before it renders a text.
const ENTRIES = {
  react: {
    'src/server.jsx': `
      import { text } from 'node:stream/consumers'
      import { use } from 'react'
      import { prerenderToNodeStream } from 'react-dom/static'
      import { App } from './app'
      import { I18nProvider } from './i18n'
      export async function render(header, gate) {
        let opened
        const Late = () => (use((opened ??= gate())), <App />)
        const { prelude } = await prerenderToNodeStream(<I18nProvider locale={header}><Late /></I18nProvider>)
        return text(prelude)
      }`,
    'src/main.tsx': `
      import { hydrateRoot } from 'react-dom/client'
      import { App } from './app'
      import { I18nProvider } from './i18n'
      const { lang } = document.querySelector('main')
      hydrateRoot(document.getElementById('app'), <I18nProvider locale={lang}><App /></I18nProvider>)`,
  },
  vue: {
    'src/server.js': `
      import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import App from './app.vue'
      import { loadI18n } from './i18n'
      export async function render(header, gate) {
        const app = createSSRApp(App).use(await loadI18n(header))
        await gate()
        return renderToString(app)
      }`,
    'src/main.ts': `
      import { createSSRApp } from 'vue'
      import App from './app.vue'
      import { loadI18n } from './i18n'
      const { lang } = document.querySelector('main')
      loadI18n(lang).then((i18n) => createSSRApp(App).use(i18n).mount('#app'))`,
  },
}

/** Builds the example for a browser and for a server, and serves it. */
async function serve(framework, gate) {
  const root = copyExample(framework, ENTRIES[framework])
  const [ssr] = Object.keys(ENTRIES[framework])
  await build({ root, logLevel: 'error' })
  await build({ root, logLevel: 'error', build: { ssr, outDir: 'server/dist' } })
  const { render } = await import(pathToFileURL(join(root, 'server/dist/server.js')))
  const assets = readFolder(join(root, 'dist'))
  const shell = readFileSync(join(root, 'dist/index.html'), 'utf8')

  const server = createServer(async ({ url, headers }, response) => {
    const type = { js: 'javascript', css: 'css' }[url.split('.').at(-1)] ?? 'html'
    response.setHeader('content-type', `text/${type}; charset=utf-8`)
    if (url !== '/') return response.end(assets[join(url.slice(1))])
    const html = await render(headers['accept-language'], gate)
    response.end(shell.replace('<div id="app">', `$&${html}`))
  }).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}/`
}

test.for(['react', 'vue'])(
  '%s: interleaved requests each get their own language',
  async (framework) => {
    const expected = [
      ['de-CH, en;q=0.5', 'Der Nachtzug nach Venedig'],
      ['fr, en;q=0.5', 'The night train to Venice'],
      ['en;q=0.1, de', 'Der Nachtzug nach Venedig'],
      [';;q=,', 'The night train to Venice'],
    ]
    // None renders before all have their language, and then the last goes first.
    const held = []
    const gate = () =>
      new Promise((open) => {
        if (held.unshift(open) === expected.length) for (const release of held) release()
      })
    const url = await serve(framework, gate)
    const pages = expected.map(async ([header]) => {
      const html = await (await fetch(url, { headers: { 'accept-language': header } })).text()
      return [header, /<h1>(.*?)</.exec(html)[1]]
    })
    expect(await Promise.all(pages)).toEqual(expected)
  },
)

describeWith(['chromium'], 'a page from the server', () => {
  test.for(['react', 'vue'])('%s: hydrates with no mismatch and no change', async (framework) => {
    const url = await serve(framework, async () => {})
    const page = await openPage('about:blank', { locale: 'de-DE' })
    const complaints = []
    page.on(
      'console',
      (message) => /error|warn/.test(message.type()) && complaints.push(message.text()),
    )
    page.on('pageerror', (error) => complaints.push(error.message))
    const german = new Promise((resolve) => page.route(/messages\.de-/, resolve))
    await page.goto(url, { waitUntil: 'commit' })

    const held = await german
    expect(await page.textContent('output')).toBe('2 Liegen')
    await page.evaluate(() => {
      globalThis.changes = []
      const record = (changes) => changes.map(({ target }) => target.textContent)
      new MutationObserver((changes) => globalThis.changes.push(...record(changes))).observe(
        document.body,
        { subtree: true, childList: true, characterData: true },
      )
    })
    await held.continue()
    // A click before the page is hydrated may do nothing, so it is repeated.
    await eventually(async () => {
      await page.getByLabel('Eine mehr').click()
      return page.textContent('output')
    }).not.toBe('2 Liegen')

    for (const text of await page.evaluate(() => globalThis.changes))
      expect(text).toMatch(/^\d+ Liegen$/)
    expect(complaints).toEqual([])
  })
})
