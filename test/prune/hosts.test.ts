import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { parse } from 'propkit'
import { expect, test } from 'vitest'
import { hosts } from '../hosts/table.ts'
import { describeEach } from '../hosts/toolbox.ts'
import { createApp, readFolder } from '../support/app.ts'
import { corpusFiles } from '../support/corpus.ts'
import { describeWith } from '../support/requirements.ts'
import { writeFiles } from '../support/temp.ts'

function named(...names) {
  return names.map((name) => hosts.find((host) => host.name === name) ?? expect.unreachable(name))
}
const bundlers = named('Vite build, in library mode', 'Rollup 4', 'webpack', 'Rspack', 'esbuild')
const builders = [
  ...bundlers,
  ...named('Rolldown', 'Rsbuild', 'Bun.build', 'webpack with propkit/loader'),
]

const family = {
  'i18n/app.properties':
    'hello=Hello, {0}!\nstate.open=Open\nmenu.a=A\n# SERVER note\njob=SERVER job',
  'i18n/app_de.properties': 'hello=Hallo, {0}!\nstate.open=Offen\njob=SERVER Auftrag',
}
const main = `import msgs, { $load } from './i18n/app.properties'
const show = (m, s) => [m.hello('Ada'), m[\`state.\${s}\`](), Object.keys(m)]
export default $load('de').then((de) => [show(msgs, 'open'), show(de, 'open')])`

describeEach(builders, (host) => {
  test('ships the keys that are named or kept, and no word of the others', async () => {
    const root = createApp({ ...family, 'main.js': main })
    const options = { messages: true, locales: true, prune: { keep: 'menu.*' } }
    const { value, output } = await host.run(root, options, { sourcemap: true })
    const keys = ['hello', 'state.open', 'menu.a']
    expect(value).toEqual([
      ['Hello, Ada!', 'Open', keys],
      ['Hallo, Ada!', 'Offen', keys],
    ])
    expect(Object.values(output).join()).not.toContain('SERVER')
    expect(readFileSync(join(root, 'i18n/app.properties.d.ts'), 'utf8')).toContain('job:')
  })

  test('names a chunk for its locale, and an edit to the app changes none of its bytes', async () => {
    const root = createApp(family)
    const chunkOf = async (code) => {
      rmSync(join(root, 'dist'), { recursive: true, force: true })
      writeFiles(root, { 'main.js': code })
      const { output } = await host.run(root, { messages: true, locales: true }, { minify: true })
      return Object.entries(output).filter(
        ([name, text]) => name.endsWith('.js') && text.includes('Hallo'),
      )
    }
    const before = await chunkOf(main)
    // Bun puts no name into that of a chunk, unless its `naming` has one.
    const name = host.name === 'Bun.build' ? /^chunk-/ : /\bapp[._]de\b/
    expect(before).toEqual([[expect.stringMatching(name), expect.any(String)]])
    expect(await chunkOf(`globalThis.release = 2\n${main}`)).toEqual(before)
  })
})

describeWith(['corpus'], '20 keys of a real family, read through props', () => {
  describeEach(bundlers, (host) => {
    test('weigh at most a quarter more than a hand-written `pick`', async () => {
      const paths = corpusFiles('jmeter/src').filter((path) => /messages[^/]*$/.test(path))
      const files = Object.fromEntries(
        paths.map((path) => [path.split('/').at(-1), readFileSync(path)]),
      )
      const all = Object.keys(parse(files['messages.properties']))
      const keys = Array.from({ length: 20 }, (_, i) => all[i * Math.floor(all.length / 20)])
      const app = `import { $load } from './messages.properties'
        const Page = ({ texts }) => [${keys.map((key) => `texts[${JSON.stringify(key)}]()`)}]
        export default $load('fr').then((texts) => Page({ texts }))`

      const build = async (options) => {
        const root = createApp({ ...files, 'main.js': app })
        const all = { messages: 'spring', locales: true, dts: false, ...options }
        const { value } = await host.run(root, all, { minify: true })
        const scripts = Object.values(readFolder(join(root, 'dist')))
        return { value, size: scripts.reduce((sum, text) => sum + gzipSync(text).length, 0) }
      }
      const [pruned, picked] = [await build({ prune: true }), await build({ pick: keys })]
      expect(pruned.value).toEqual(picked.value)
      expect(pruned.size).toBeLessThanOrEqual(picked.size * 1.25)
    })
  })
})
