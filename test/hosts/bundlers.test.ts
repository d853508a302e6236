import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { TraceMap, eachMapping } from '@jridgewell/trace-mapping'
import { expect, test } from 'vitest'
import { jdkLoadFiles } from '../jdk/oracle.ts'
import { createApp } from '../support/app.ts'
import { corpusFiles, corpusRoot } from '../support/corpus.ts'
import { describeWith } from '../support/requirements.ts'
import { writeFiles } from '../support/temp.ts'
import { mainBundlers } from './bundlers.ts'
import { bunBuild, esbuildBuild, rolldownBuild, rspackBuild } from './other-bundlers.ts'
import { describeEach } from './toolbox.ts'

const manyKeys = Array.from({ length: 1500 }, (_, i) => `group.key${i}=value-${i}-end`).join('\n')

describeEach([...mainBundlers, rolldownBuild, rspackBuild, esbuildBuild, bunBuild], (host) => {
  const fromDefault = [
    ['import m', manyKeys],
    ['import m', `${manyKeys}\ndefault=d\n=e`],
  ]
  test.for([['import * as m', manyKeys], ...(host.keepsDefaultWhole ? [] : fromDefault)])(
    'with `%s`, one key of 1,500 leaves the others out of the bundle (%#)',
    async ([clause, text]) => {
      const root = createApp({
        'en.properties': text,
        'main.js': `${clause} from './en.properties'\nexport default m['group.key700']`,
      })
      const { value, output } = await host.run(root, {}, { minify: true })
      expect(value).toBe('value-700-end')
      expect(output['main.js'].match(/value-\d+-end/g).length).toBe(1)
    },
  )

  test('namedExports: false leaves the default export alone', async () => {
    const root = createApp({
      'en.properties': `__proto__=it's "x"\\n\\\\ </script>\\u2028`,
      'main.js': `import * as m from './en.properties'\nexport default [Object.keys(m), Object.entries(m.default)]`,
    })
    expect((await host.run(root, { namedExports: false })).value).toEqual([
      ['default'],
      [['__proto__', `it's "x"\n\\ </script>\u2028`]],
    ])
  })

  test('leaves to the host what `include` and `exclude` do not cover', async () => {
    const files = {
      'src/en.properties': 'a=1',
      'src/script.properties': 'export default "not ours"',
      'other/script.properties': 'export default "nor this"',
      'main.js': `
        import a from './src/en.properties'
        import b from './src/script.properties'
        import c from './other/script.properties'
        export default [a, b, c]`,
    }
    const root = createApp(files)
    const { value } = await host.run(root, { include: 'src', exclude: 'script.*' })
    expect(value).toEqual([{ a: '1' }, 'not ours', 'nor this'])
    expect(existsSync(join(root, 'src/script.properties.d.ts'))).toBe(false)
  })

  test('`severity` silences a warning, or fails the build with it', async () => {
    const root = createApp({
      'en.properties': 'a=1\n\na=2',
      'main.js': `export { default } from './en.properties'`,
    })
    const message = /en\.properties:3:1: (warning|error): "a" is set on line 1 and on line 3/
    expect((await host.run(root)).warnings).toEqual([expect.stringMatching(message)])
    expect((await host.run(root, { severity: { 'duplicate-key': 'off' } })).warnings).toEqual([])
    await expect(host.run(root, { severity: { 'duplicate-key': 'error' } })).rejects.toThrow(
      message,
    )
  })

  test('compiles and types messages outside the root, where propkit does not resolve', async () => {
    const repository = createApp({
      '.git/HEAD': '',
      'resources/app.properties': 'hi=Hi {0}',
      'web/main.js': `import { hi } from '../resources/app.properties'\nexport default hi(1000)`,
    })
    expect((await host.run(join(repository, 'web'), { messages: true })).value).toBe('Hi 1,000')
    expect(existsSync(join(repository, 'resources/app.properties.d.ts'))).toBe(true)
  })

  test('maps each value to its line, and names no absolute path', async () => {
    const root = createApp({
      'en.properties': '# one\n\nfirst=Hi {0}\nsecond=Bye {0}',
      'main.js': `import { second } from './en.properties'\nexport default second('x')`,
    })
    const { output } = await host.run(root, { messages: true }, { sourcemap: true })
    const lines = new Set()
    eachMapping(new TraceMap(output['main.js.map']), ({ source, originalLine }) => {
      if (source?.endsWith('en.properties')) lines.add(originalLine)
    })
    expect(lines).toContain(4)
    expect(Object.values(output).join()).not.toContain(`"${root}`)
  })

  test('is not stopped by an error in a file that nothing imports', async () => {
    const root = createApp({ 'bad.properties': 'a=\\u', 'main.js': 'export default 1' })
    expect(await host.run(root)).toMatchObject({ value: 1, warnings: [] })
  })

  test('names the nearest valid option', async () => {
    const root = createApp({ 'main.js': 'export default 1' })
    await expect(host.run(root, { namedExport: false })).rejects.toThrow(
      'Did you mean `namedExports`?',
    )
  })
})

describeWith(['java', 'corpus'], 'the corpus', () => {
  const paths = corpusFiles().map((file) => relative(corpusRoot, file))
  let answers

  test.for(mainBundlers)(
    "evaluates to the JDK's entries in $name, or fails at the right line",
    async (host) => {
      answers ??= jdkLoadFiles(corpusFiles())
      const accepted = paths.filter((_, i) => answers[i])
      const imports = accepted.map(
        (path, i) => `import m${i} from ${JSON.stringify(`./corpus/${path}`)}`,
      )
      const root = createApp({
        'main.js': `${imports.join('\n')}\nexport default [${accepted.map((_, i) => `m${i}`)}]`,
      })
      cpSync(corpusRoot, join(root, 'corpus'), { recursive: true })
      expect((await host.run(root, { dts: false })).value).toEqual(answers.filter(Boolean))

      const rejected = paths.filter((_, i) => !answers[i])
      expect(rejected).toHaveLength(3)
      for (const path of rejected) {
        const lines = readFileSync(join(corpusRoot, path), 'latin1').split(/\r\n?|\n/)
        const line =
          1 + lines.findIndex((text) => !text.startsWith('#') && /\\u(?![\da-f]{4})/i.test(text))
        writeFiles(root, {
          'main.js': `export { default } from ${JSON.stringify(`./corpus/${path}`)}`,
        })
        await expect(host.run(root, { dts: false })).rejects.toThrow(`${path}:${line}:`)
      }
    },
  )
})
