import { createServer } from 'node:http'
import { join } from 'node:path'
import { build } from 'esbuild'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import * as inNode from '../../packages/convert/src/index.ts'
import { fixture } from '../../packages/convert/test/entries.ts'
import { openPage } from '../support/browser.ts'
import { describeWith } from '../support/requirements.ts'

const SETTINGS = '# The host\ndb.host=Grüße, "x"\ndb.port=80\n'

describeWith(['chromium'], 'the built package, bundled for a browser', () => {
  let chunks, inputsOf
  beforeAll(async () => {
    // This fails for any import of a module of Node's.
    const { outputFiles, metafile } = await build({
      entryPoints: [join(import.meta.dirname, '../../packages/convert/dist/index.js')],
      absWorkingDir: import.meta.dirname,
      outdir: 'out',
      platform: 'browser',
      format: 'esm',
      bundle: true,
      splitting: true,
      metafile: true,
      write: false,
    })
    chunks = new Map(outputFiles.map(({ path, text }) => [path.split(/[/\\]/).at(-1), text]))
    inputsOf = (name) => Object.keys(metafile.outputs[`out/${name}`].inputs)
  })

  /** A page with `run(name, ...args)`, which calls an export. Bytes travel as lists of numbers. */
  async function open() {
    const loaded = []
    const server = createServer(({ url }, response) => {
      const chunk = chunks.get(url.slice(1))
      if (chunk !== undefined) loaded.push(url.slice(1))
      response.setHeader('content-type', chunk === undefined ? 'text/html' : 'text/javascript')
      response.end(chunk ?? '')
    })
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    onTestFinished(() => void server.close())
    const page = await openPage(`http://127.0.0.1:${server.address().port}/`)
    await page.evaluate("import('/index.js').then((exports) => void (window.library = exports))")
    const run = (name, ...args) =>
      page.evaluate(
        ([name, args]) => library[name](...args).catch(({ code, message }) => ({ code, message })),
        [name, args.map((arg) => (Buffer.isBuffer(arg) ? new Uint8Array(arg) : arg))],
      )
    return { run, loaded }
  }

  test('loads a format’s library only when it is used, and then gives what Node gives', async () => {
    const { run, loaded } = await open()
    const libraries = () => {
      const paths = loaded.flatMap(inputsOf).filter((path) => path.includes('node_modules/'))
      return [...new Set(paths.map((path) => path.split('node_modules/').at(-1).split('/')[0]))]
    }
    expect(await run('convert', 'a.b=1', { to: 'yaml' })).toBe('a:\n  b: "1"\n')
    expect(libraries()).toEqual(['pathe', 'yaml'])

    const inputs = [
      [fixture('handbook-pandoc.docx'), 'docx'],
      [fixture('handbook-libreoffice.doc'), 'doc'],
      [fixture('slides-pandoc.pptx'), 'pptx'],
      ['#let port = 80', 'typst'],
    ]
    for (const { name, canWrite, canRead, binary } of inNode.formats) {
      if (!canWrite) continue
      const output = await inNode.convert(SETTINGS, { to: name })
      const expected = binary ? new Uint8Array(output) : output
      expect(await run('convert', SETTINGS, { to: name }), name).toEqual(expected)
      if (canRead) inputs.push([output, name])
    }
    for (const [input, from] of inputs)
      expect(await run('convert', input, { from }), from).toBe(
        await inNode.convert(input, { from }),
      )

    const family = { 'app.properties': 'a=A\r\nb=B\r\n', 'app_de.properties': '# de\r\nb = b\r\n' }
    const [{ name, content }] = await run('exportTranslations', family, { to: 'po' })
    const returned = content.replace('msgid "A"\nmsgstr ""', 'msgid "A"\nmsgstr "ä"')
    const [update] = await run('importTranslations', returned, family, { file: name })
    expect(Buffer.from(update.content).toString()).toBe('a = ä\r\n# de\r\nb = b\r\n')

    expect(await run('convert', fixture('scan.djvu'), { from: 'djvu' })).toEqual({
      code: 'needs-node',
      message: expect.stringContaining('djvutxt, which a browser cannot do'),
    })
    expect(await run('convert', '@include b.properties', { dialect: 'spud' })).toEqual({
      code: 'include-refused',
      message: expect.stringContaining('a browser cannot open other files'),
    })
  })
})
