import { join } from 'node:path'
import * as vite from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { checkout, createApp, exec, readFolder } from '../support/app.ts'
import { viteBuild, viteConfig, viteDevSsr, webpackBuild } from '../hosts/bundlers.ts'
import { describeWithToolbox, importVite } from '../hosts/toolbox.ts'

test.for([viteBuild, viteDevSsr])(
  '$name leaves ?raw and ?url to Vite, and serves import.meta.glob',
  async (host) => {
    const root = createApp({
      'texts/en.properties': 'a = caf\\u00e9',
      'texts/de.properties': 'a = b',
      'main.js': `
      import raw from './texts/en.properties?raw'
      import url from './texts/en.properties?url'
      import queried from './texts/en.properties?nested'
      const all = import.meta.glob('./texts/*.properties', { eager: true, import: 'a' })
      export default [raw, typeof url, queried, all]`,
    })
    const all = { './texts/de.properties': 'b', './texts/en.properties': 'café' }
    expect((await host.run(root)).value).toEqual(['a = caf\\u00e9', 'string', { a: 'café' }, all])
  },
)

describeWithToolbox('`ssr.optimizeDeps`', () => {
  test.for(['vite-6', 'vite-7', 'the latest Vite'])(
    'bundles a dependency that imports a file, in %s',
    async (name) => {
      const root = createApp({
        'node_modules/widget/package.json':
          '{ "name": "widget", "type": "module", "main": "index.js" }',
        'node_modules/widget/index.js': `import { label } from './a.properties'
        export default import('./b.properties').then((m) => [label(1000), m['nav.home']()])`,
        'node_modules/widget/a.properties': 'label={0} rows',
        'node_modules/widget/b.properties': 'nav.home=Home',
        'main.js': `export { default } from 'widget'`,
      })
      const { createServer } = name.startsWith('vite-') ? await importVite(name) : vite
      const server = await createServer({
        ...viteConfig(root, { messages: true }),
        server: { middlewareMode: true, ws: false, watch: null },
        ssr: { noExternal: ['widget'], optimizeDeps: { include: ['widget'] } },
      })
      onTestFinished(() => server.close())
      expect(await (await server.ssrLoadModule('/main.js')).default).toEqual(['1,000 rows', 'Home'])
      expect(server.environments.ssr.depsOptimizer.metadata.optimized).toHaveProperty('widget')
    },
  )
})

test('Vite builds a worker that imports a file', async () => {
  const root = createApp({
    'en.properties': 'a = caf\\u00e9 in a worker',
    'worker.js': `import { a } from './en.properties'\npostMessage(a)`,
    'index.html': '<script type="module" src="/main.js"></script>',
    'main.js': `new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })`,
  })
  await vite.build(viteConfig(root))
  expect(Object.values(readFolder(join(root, 'dist'))).join()).toContain('café in a worker')
})

test('webpack copies a file that is asked for by URL byte for byte', async () => {
  const root = createApp({
    'en.properties': 'a = caf\\u00e9',
    'main.js': `export default new URL('./en.properties', import.meta.url).protocol`,
  })
  expect(Object.values((await webpackBuild.run(root)).output)).toContain('a = caf\\u00e9')
})

test("Vitest imports the project's files and a package's", async () => {
  const root = createApp({
    'vitest.config.js': `import propkit from 'propkit/vite'\nexport default { plugins: [propkit()], test: { globals: true } }`,
    'en.properties': 'a=own',
    'node_modules/texts/package.json': '{ "name": "texts" }',
    'node_modules/texts/en.properties': 'b=theirs',
    'a.test.js': `
      import { a } from './en.properties'
      import { b } from 'texts/en.properties'
      test('imports', () => expect([a, b]).toEqual(['own', 'theirs']))`,
  })
  const vitest = join(checkout, 'node_modules/vitest/vitest.mjs')
  const { stdout } = await exec(process.execPath, [vitest, 'run', '--reporter=json'], { cwd: root })
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 1, numFailedTests: 0 })
})
