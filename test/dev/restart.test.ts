import { statSync } from 'node:fs'
import { join } from 'node:path'
import webpackPlugin from 'propkit/webpack'
import { expect, test } from 'vitest'
import webpack from 'webpack'
import { mainBundlers, runCompiler, webpackConfig } from '../hosts/bundlers.ts'
import { createApp, evaluate, readFolder } from '../support/app.ts'
import { propkit } from '../support/cli.ts'
import { writeFiles } from '../support/temp.ts'

const files = {
  'src/app.properties': '# A comment\na.b=Hi {0}',
  'src/app_de.properties': 'a.b=Hallo {0}',
  'propkit.config.json': '{ "messages": true, "locales": true }',
  'main.js': `import m from './src/app.properties'\nexport default m['a.b']('x')`,
}

test.for(mainBundlers)(
  '$name writes the bytes that `propkit types` does, and nothing on a warm start',
  async (host) => {
    const [built, typed] = [createApp(files), createApp(files)]
    await host.run(built)
    propkit(['types'], { cwd: typed })
    expect(Object.keys(readFolder(join(built, 'src')))).toHaveLength(4)
    expect(readFolder(join(built, 'src'))).toEqual(readFolder(join(typed, 'src')))

    const stamps = () =>
      ['src', 'src/app.properties.d.ts'].map(
        (path) => statSync(join(typed, path), { bigint: true }).mtimeNs,
      )
    const before = stamps()
    await host.run(typed)
    expect(stamps()).toEqual(before)
  },
)

test("a change of config, options or locales gets through webpack's persistent cache", async () => {
  const root = createApp({
    'src/app.properties': 'a.b=1',
    'main.js': `import * as m from './src/app.properties'\nexport default { ...m.default, locales: m['$locales'] }`,
  })
  async function build(options) {
    const config = webpackConfig(root)
    config.output.path = join(root, 'dist')
    const cache = { type: 'filesystem', cacheDirectory: join(root, '.cache') }
    const compiler = webpack({
      ...config,
      cache,
      plugins: [webpackPlugin({ locales: true, ...options })],
    })
    let compiled = 0
    compiler.hooks.compilation.tap('count', ({ hooks }) =>
      hooks.buildModule.tap(
        'count',
        ({ resource }) => (compiled += resource?.includes('.properties') ? 1 : 0),
      ),
    )
    await runCompiler(compiler)
    return { ...(await evaluate(join(root, 'dist/main.js'))), isCached: compiled === 0 }
  }

  expect(await build()).toEqual({ 'a.b': '1', locales: ['en'], isCached: false })
  expect(await build()).toEqual({ 'a.b': '1', locales: ['en'], isCached: true })
  writeFiles(root, { 'propkit.config.mjs': 'export default { nested: true }' })
  expect(await build()).toMatchObject({ a: { b: '1' } })
  expect(await build({ coerce: true })).toMatchObject({ a: { b: 1 } })
  writeFiles(root, { 'src/app_de.properties': '' })
  expect(await build({ coerce: true })).toMatchObject({ locales: ['de', 'en'] })
})
