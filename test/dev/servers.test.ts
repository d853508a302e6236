import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import webpackPlugin from 'propkit/webpack'
import * as vite from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import webpack from 'webpack'
import WebpackDevServer from 'webpack-dev-server'
import { viteConfig } from '../hosts/bundlers.ts'
import { createApp, evaluate } from '../support/app.ts'
import { openPage } from '../support/browser.ts'
import { edit, eventually } from '../support/eventually.ts'
import { describeWith } from '../support/requirements.ts'
import { writeFiles } from '../support/temp.ts'

const viteServer = {
  name: "Vite's dev server",
  overlay: (page) => page.locator('vite-error-overlay .message-body'),
  accept: (path) => `import.meta.hot.accept('${path}', (next) => next && show(next))`,
  async start(root, options) {
    writeFiles(root, {
      'index.html': '<p id="out"></p><script type="module" src="/src/main.js"></script>',
    })
    const server = await vite.createServer({
      ...viteConfig(root, options),
      logLevel: 'silent',
      server: { port: 0, host: '127.0.0.1' },
    })
    onTestFinished(() => server.close())
    return (await server.listen()).resolvedUrls.local[0]
  },
}

const webpackServer = {
  name: 'webpack-dev-server',
  overlay: (page) => page.frameLocator('#webpack-dev-server-client-overlay').locator('body'),
  accept: (path) => `import.meta.webpackHot.accept('${path}', () => void show(m))`,
  async start(root, options) {
    writeFiles(root, { 'static/index.html': '<p id="out"></p><script src="/main.js"></script>' })
    const compiler = webpack({
      mode: 'development',
      context: root,
      entry: './src/main.js',
      plugins: [webpackPlugin(options)],
      stats: 'none',
      infrastructureLogging: { level: 'none' },
    })
    const settings = {
      port: 0,
      host: '127.0.0.1',
      static: { directory: join(root, 'static'), watch: false },
    }
    const server = new WebpackDevServer(settings, compiler)
    onTestFinished(() => server.stop())
    await server.start()
    return `http://127.0.0.1:${server.server.address().port}/`
  },
}

/** Opens a page, and waits until it is connected for updates. */
async function serve(server, root, options) {
  const page = await openPage('about:blank')
  const connected = page
    .waitForEvent('websocket')
    .then((socket) => socket.waitForEvent('framereceived'))
  await page.goto(await server.start(root, options))
  await connected
  return { page, shown: () => page.locator('#out').textContent({ timeout: 1000 }) }
}

const pageScript = (server, expression) => `
  import * as m from './app.properties'
  const show = async (m) => { document.querySelector('#out').textContent = ${expression} }
  show(m)
  ${server.accept('./app.properties')}`

describeWith(['chromium'], 'in a browser', () => {
  describe.for([viteServer, webpackServer])('$name', (server) => {
    test('follows an edit, a break, its fix, a new file, a deletion and a new config', async () => {
      const root = createApp({
        'src/app.properties': 'a=one',
        'src/main.js': pageScript(server, 'JSON.stringify(m.default)'),
      })
      const declaration = (name) => readFileSync(join(root, `src/${name}.properties.d.ts`), 'utf8')
      const { page, shown } = await serve(server, root)
      await eventually(shown).toBe('{"a":"one"}')

      await page.evaluate('window.state = "kept"')
      await edit(root, { 'src/app.properties': 'a=two\nb=new' })
      await eventually(shown).toBe('{"a":"two","b":"new"}')
      expect(await page.evaluate('window.state')).toBe('kept')
      await eventually(() => declaration('app')).toContain('b: string')

      await edit(root, { 'src/app.properties': 'a=two\nc=C:\\users' })
      const overlay = () => server.overlay(page).textContent({ timeout: 1000 })
      await eventually(overlay).toMatch(/app\.properties:2:5[^]*c=C:\\users/)
      expect(declaration('app')).toContain('b: string')

      await edit(root, { 'src/app.properties': 'a=three' })
      await eventually(shown).toBe('{"a":"three"}')
      await eventually(() => server.overlay(page).count()).toBe(0)

      await edit(root, { 'src/new/added.properties': 'fresh=1' })
      await eventually(() => declaration('new/added')).toContain('fresh: string')
      rmSync(join(root, 'src/new/added.properties'))
      await eventually(() => existsSync(join(root, 'src/new/added.properties.d.ts'))).toBe(false)

      await edit(root, { 'propkit.config.ts': `export default { keyCase: 'upper' as const }` })
      await eventually(shown).toBe('{"A":"three"}')
      await eventually(() => declaration('app')).toContain('A: string')

      await edit(root, { 'propkit.config.ts': `export default { keyCas: 'keep' }` })
      await eventually(overlay).toMatch(/propkit\.config\.ts:1:18: .*Did you mean `keyCase`/)
      await edit(root, {
        'shape.json': '{ "keyCase": "upper" }',
        'propkit.config.ts': `import shape from './shape.json'\nexport default { ...shape }`,
      })
      await eventually(shown).toBe('{"A":"three"}')
      await edit(root, { 'shape.json': '{ "omit": "a" }' })
      await eventually(shown).toBe('{}')
      rmSync(join(root, 'propkit.config.ts'))
      await eventually(shown).toBe('{"a":"three"}')
    })

    test('recovers from a file that was broken from the start', async () => {
      const root = createApp({
        'src/app.properties': 'a=\\u',
        'src/main.js': pageScript(server, 'm.default.a'),
      })
      const { page, shown } = await serve(server, root)
      await eventually(() => server.overlay(page).textContent({ timeout: 1000 })).toContain(
        'app.properties:1:3',
      )
      await edit(root, { 'src/app.properties': 'a=mended' })
      await eventually(shown).toBe('mended')
    })

    test('follows an edit to a parent locale, and a locale that comes and goes', async () => {
      const root = createApp({
        'src/app.properties': 'a=base\nb=base',
        'src/app_de.properties': 'a=de',
        'src/main.js': pageScript(
          server,
          `[m.$locales, Object.values(await m.$load('de-AT'))].join(' ')`,
        ),
      })
      const { shown } = await serve(server, root, { locales: true })
      await eventually(shown).toBe('de,en de,base')
      await edit(root, { 'src/app.properties': 'a=base\nb=edited' })
      await eventually(shown).toBe('de,en de,edited')

      await edit(root, { 'src/app_de_AT.properties': 'b=at' })
      await eventually(shown).toBe('de,de-AT,en de,at')
      await eventually(() => readFileSync(join(root, 'src/app.properties.d.ts'), 'utf8')).toContain(
        '"de-AT"',
      )
      await edit(root, { 'src/app_de.properties': 'a=parent' })
      await eventually(shown).toBe('de,de-AT,en parent,at')

      rmSync(join(root, 'src/app_de_AT.properties'))
      await eventually(shown).toBe('de,en parent,edited')
    })
  })

  test('Vite shows an edit to a file from import.meta.glob', async () => {
    const root = createApp({
      'src/texts/en.properties': 'a=one',
      'src/main.js': `
        const { a } = await import.meta.glob('./texts/*.properties')['./texts/en.properties']()
        document.querySelector('#out').textContent = a`,
    })
    const { shown } = await serve(viteServer, root)
    await eventually(shown).toBe('one')
    await edit(root, { 'src/texts/en.properties': 'a=two' })
    await eventually(shown).toBe('two')
  })

  test("Vite serves a dependency's files, and follows one outside the root", async () => {
    const repository = createApp({
      'resources/far.properties': 'far=outside',
      'web/package.json': '{}',
      'web/node_modules/widget/package.json':
        '{ "name": "widget", "type": "module", "main": "index.js" }',
      'web/node_modules/widget/index.js': `export { label } from './inner.properties'`,
      'web/node_modules/widget/inner.properties': 'label=bundled',
      'web/node_modules/widget/plain.properties': 'plain=direct',
      'web/src/main.js': `
        import { label } from 'widget'
        import { plain } from 'widget/plain.properties'
        import { far } from '../../resources/far.properties'
        document.querySelector('#out').textContent = [label, plain, far]`,
    })
    const { shown } = await serve(viteServer, join(repository, 'web'))
    await eventually(shown).toBe('bundled,direct,outside')
    await edit(repository, { 'resources/far.properties': 'far=edited' })
    await eventually(shown).toBe('bundled,direct,edited')
  })

  test('Vite loads the locales of a family outside the root, and sees a new one', async () => {
    const repository = createApp({
      'resources/app.properties': Buffer.from('a=caf\xe9', 'latin1'),
      'web/package.json': '{}',
      'web/src/main.js': `
        import { $load } from '../../resources/app.properties'
        document.querySelector('#out').textContent = (await $load('de')).a`,
    })
    const { shown } = await serve(viteServer, join(repository, 'web'), { locales: true })
    await eventually(shown).toBe('café')
    await edit(repository, { 'resources/app_de.properties': 'a=de' })
    await eventually(shown).toBe('de')
  })
})

test("Vite's dev server gives a browser no file that `server.fs` keeps from it", async () => {
  const repository = createApp({
    'resources/application.properties': 'a=outside',
    'web/package.json': '{}',
    'web/.env.properties': 'a=denied',
    'web/app.properties': 'a=allowed',
  })
  const url = await viteServer.start(join(repository, 'web'))
  const get = async (path) => (await fetch(`${url}${path}?import`)).text()
  expect(await get('app.properties')).toContain('"allowed"')
  expect(await get('.env.properties')).not.toContain('"denied"')
  expect(await get(`@fs${repository}/resources/application.properties`)).not.toContain('"outside"')
})

test("Vite's dev server bundles a dependency anew when an option changes", async () => {
  const root = createApp({
    'node_modules/widget/package.json':
      '{ "name": "widget", "type": "module", "main": "index.js" }',
    'node_modules/widget/index.js': `export { default } from './inner.properties'`,
    'node_modules/widget/inner.properties': 'label=x',
  })
  const bundle = async (options) => {
    const config = { ...viteConfig(root, options), optimizeDeps: { include: ['widget'] } }
    const server = await vite.createServer({ ...config, server: { port: 0, host: '127.0.0.1' } })
    await server.listen()
    const { metadata } = server.environments.client.depsOptimizer
    const { file, processing } = metadata.optimized.widget ?? metadata.discovered.widget
    await processing
    await server.close()
    return evaluate(file)
  }
  expect(await bundle({})).toEqual({ label: 'x' })
  expect(await bundle({ keyCase: 'upper' })).toEqual({ LABEL: 'x' })
})
