import { join } from 'node:path'
import webpackPlugin from 'propkit/webpack'
import * as latestVite from 'vite'
import { expect, test } from 'vitest'
import webpack from 'webpack'
import { createApp } from '../support/app.ts'
import { writeFiles } from '../support/temp.ts'
import { runCompiler, viteConfig } from './bundlers.ts'
import { copyCorpusFamily, expectJdkTexts, jdkTexts } from './corpus-page.ts'
import { describeWithToolbox, importVite } from './toolbox.ts'

const app = {
  'propkit.config.json': '{ "locales": true }',
  'src/lazy.properties': 'nav.home=Home',
  'src/worker.js': `
    import { $load } from './Messages.properties'
    $load('de-AT').then(postMessage)`,
  'src/main.js': `
    import { $load } from './Messages.properties'
    const show = (id, value) => (document.getElementById(id).textContent = JSON.stringify(value))
    $load(new URLSearchParams(location.search).get('lang')).then((texts) => show('texts', texts))

    window.loadLazily = () => import('./lazy.properties').then((m) => ({ ...m })['nav.home'])
    window.askWorker = () => new Promise((resolve, reject) => {
      const worker = new Worker(new URL('./worker.js', import.meta.url))
      worker.onmessage = ({ data }) => resolve(data)
      worker.onerror = ({ message }) => reject(message)
    })`,
}

const html = (script) => `<pre id="texts"></pre><script type="module" src="${script}"></script>`

const withVite = (findVite) => async (root) => {
  writeFiles(root, { 'index.html': html('/src/main.js') })
  await (await findVite()).build(viteConfig(root))
}

async function withWebpack(root) {
  writeFiles(root, { 'dist/index.html': html('/main.js') })
  const config = {
    mode: 'production',
    context: root,
    entry: './src/main.js',
    output: { path: join(root, 'dist'), publicPath: '/' },
    plugins: [webpackPlugin()],
  }
  await runCompiler(webpack(config))
}

describeWithToolbox(
  'a production build in Chromium',
  () => {
    test.for([
      ['Vite 6', withVite(() => importVite('vite-6'))],
      ['Vite 7', withVite(() => importVite('vite-7'))],
      ['Vite 8', withVite(() => latestVite)],
      ['webpack', withWebpack],
    ])(
      "%s loads a real family lazily, on the page and in a worker, with the JDK's texts",
      async ([, build]) => {
        const root = createApp(app)
        copyCorpusFamily(join(root, 'src'))
        await build(root)
        const page = await expectJdkTexts(join(root, 'dist'))
        expect(await page.evaluate('loadLazily()')).toBe('Home')
        expect(await page.evaluate('askWorker()')).toEqual(jdkTexts()['de-AT'])
      },
    )
  },
  ['java', 'chromium', 'corpus'],
)
