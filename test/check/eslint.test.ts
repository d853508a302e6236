import { cpSync, readFileSync, symlinkSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import js from '@eslint/js'
import { ESLint as ESLint10 } from 'eslint'
import { ESLint as ESLint9 } from 'eslint-9'
import fc from 'fast-check'
import plugin from 'propkit/eslint'
import { check } from 'propkit/check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp, exec, packageFolder } from '../support/app.ts'
import { propkit } from '../support/cli.ts'
import { corpusFiles, corpusRoot } from '../support/corpus.ts'
import { describeWith } from '../support/requirements.ts'
import { tempFolder, writeFiles } from '../support/temp.ts'

const CONFIG = { 'propkit.config.json': '{ "messages": true, "locales": true }' }
const FAMILY = {
  ...CONFIG,
  'm.properties': 'review=Review by {0}\nbye=Bye\n',
  'm_fr.properties': "review=Voici l'avis de {0}\n",
}

const latin1 = (text) => Buffer.from(text, 'latin1')
const rulesOf = ([{ messages }]) => messages.map(({ ruleId, line }) => `${line} ${ruleId}`)

describe.each([
  [9, ESLint9, 'eslint-9'],
  [10, ESLint10, 'eslint'],
])('ESLint %d', (major, ESLint, packageName) => {
  const create = (cwd, { before = [], after = [], fix = false } = {}) => {
    const overrideConfig = [...before, plugin.configs.recommended, ...after]
    return new ESLint({ cwd, fix, overrideConfigFile: true, overrideConfig })
  }
  const lintText = (eslint, filePath, text) => eslint.lintText(text, { filePath })

  async function fix(cwd, pattern, options) {
    const results = await create(cwd, { ...options, fix: true }).lintFiles(pattern)
    await ESLint.outputFixes(results)
    return results
  }

  test("the manual's configs work from the command line", async () => {
    expect(ESLint.version).toMatch(new RegExp(`^${major}\\.`))
    const manual = readFileSync(join(import.meta.dirname, '../../docs/eslint.md'), 'utf8')
    const [plain, withSettings] = Array.from(
      manual.matchAll(/```js\n(.*?)```/gs),
      ([, code]) => code,
    )
    const [, commented] = /```properties\n(.*?)```/s.exec(manual)
    const run = async (files) => {
      const bin = join(packageFolder(packageName), 'bin/eslint.js')
      const { stdout } = await exec(process.execPath, [bin, '-f', 'json'], {
        cwd: createApp(files),
      })
      return JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId))
    }
    const files = { 'm.properties': 'late=Late\nb=1\nb=2', 'm_de.properties': commented }
    const [first, second] = await Promise.all([
      run({ ...files, ...CONFIG, 'eslint.config.js': plain }),
      run({ ...files, 'm_de.properties': '', 'a.js': 'm.b', 'eslint.config.js': withSettings }),
    ])
    expect(first).toEqual(['propkit/duplicate-key'])
    expect(second).toEqual(['propkit/unused-key', 'propkit/duplicate-key'])
  })

  test('a finding has its range, its level and its fix', async () => {
    const [{ messages }] = await create(tempFolder(FAMILY)).lintFiles('m_fr.properties')
    expect(messages).toMatchObject([
      { ruleId: 'propkit/missing-key', severity: 1, line: 1, column: 1 },
      {
        ruleId: 'propkit/unescaped-apostrophe',
        message: "Java drops this apostrophe, and does not fill in {0} after it. Write ''.",
        severity: 2,
        column: 15,
        endColumn: 16,
        fix: { range: [14, 14], text: "'" },
      },
    ])
  })

  test('the unsaved text is compared with the base, as both and the config change', async () => {
    const root = tempFolder(FAMILY)
    const eslint = create(root)
    const lint = async (file) => rulesOf(await lintText(eslint, file, 'bye=Salut\nreview={1}'))
    expect(await lint('m_fr.properties')).toEqual(['2 propkit/placeholder-mismatch'])
    expect(await lint('m_it.properties')).toEqual(['2 propkit/placeholder-mismatch'])
    writeFiles(root, { 'm.properties': 'review={1}' })
    expect(await lint('m_fr.properties')).toEqual(['1 propkit/unknown-key'])
    writeFiles(root, { 'propkit.config.json': '{ "locales": true, "exclude": "m_fr.*" }' })
    expect(await lint('m_fr.properties')).toEqual([])
  })

  test('an unused key is no longer reported soon after a source names it', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    onTestFinished(() => vi.useRealTimers())
    const root = tempFolder({ ...FAMILY, 'app.js': 'm.review' })
    const eslint = create(root, { after: [{ rules: { 'propkit/unused-key': 'warn' } }] })
    expect(rulesOf(await create(root).lintFiles('m.properties'))).toEqual([])
    expect(rulesOf(await eslint.lintFiles('m.properties'))).toEqual(['2 propkit/unused-key'])
    writeFiles(root, { 'app.js': 'm.review + m.bye' })
    vi.advanceTimersByTime(3000)
    expect(rulesOf(await eslint.lintFiles('m.properties'))).toEqual([])
  })

  test('a project may be opened through a symlink', async () => {
    const overrides = [{ files: './m.properties', messages: true }]
    const root = tempFolder({ 'propkit.config.json': JSON.stringify({ overrides }) })
    const link = join(tempFolder(), 'link')
    symlinkSync(root, link, 'junction')
    expect(rulesOf(await lintText(create(link), 'm.properties', 'a={'))).toEqual([
      '1 propkit/invalid-message',
    ])
  })

  test("an error in an included file is shown at the top, with that file's place", async () => {
    const root = tempFolder({
      'propkit.config.json': '{ "dialect": "spud" }',
      'b.properties': 'a=1\nb=\\u12',
    })
    const [{ messages }] = await lintText(create(root), 'a.properties', '@include=b.properties')
    expect(messages).toMatchObject([
      { line: 1, message: expect.stringContaining('b.properties:2:3: ') },
    ])
  })

  test.each([
    ["# eslint-disable-next-line\r\na=it's\r\nb=it's", [3]],
    ["! eslint-disable propkit/unescaped-apostrophe\na=it's\n  #eslint-enable\nb=it's", [4]],
    ["a=it's\n# eslint propkit/unescaped-apostrophe: off", []],
    ["a=x\\\n# eslint-disable\nb=it's", [3]],
    ["#!important\n# eslint is great\n# global settings\nb=it's", [4]],
  ])('under the comments of %j, the lines %j are reported', async (text, lines) => {
    const results = await lintText(create(tempFolder(CONFIG)), 'm.properties', text)
    expect(rulesOf(results)).toEqual(lines.map((line) => `${line} propkit/unescaped-apostrophe`))
  })

  test('rules for JavaScript that apply to every file neither crash nor touch a value', async () => {
    const text = 'a=Oui\u00a0!  \n\n\n\nb=1\nb=2'
    const root = tempFolder({ 'm.properties': text })
    const names = Object.keys(js.configs.all.rules)
    const rules = Object.fromEntries([...names, 'no-trailing-spaces'].map((name) => [name, 2]))
    const results = await fix(root, 'm.properties', { before: [{ rules }] })
    expect(rulesOf(results)).toEqual(['6 propkit/duplicate-key'])
    expect(readFileSync(join(root, 'm.properties'), 'utf8')).toBe(text)
  })

  describe('a file in another encoding', () => {
    const text = "ä=1\nö=l'été {0}\n"

    test.each([
      ['ISO-8859-1', latin1(text), {}],
      ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le'), {}],
      ['UTF-16 without a mark', Buffer.from("a=it's\n", 'utf16le'), {}],
      ['Shift_JIS', latin1("a=\x95\x5c\nb=it's"), { encoding: 'shift_jis' }],
      ['UTF-8 that is read as ISO-8859-1', Buffer.from("a=éé it's"), { encoding: 'iso-8859-1' }],
    ])('has the findings of its bytes, and no fix: %s', async (_, bytes, encoding) => {
      const options = { messages: true, ...encoding }
      const root = tempFolder({ 'm.properties': bytes })
      const [{ messages }] = await fix(root, 'm.properties', {
        after: [{ settings: { propkit: options } }],
      })
      const { findings } = check({ 'm.properties': bytes }, options)
      expect(messages.map(({ ruleId, line, column }) => [ruleId, line, column])).toEqual(
        findings.map(({ code, line, column }) => [`propkit/${code}`, line, column]),
      )
      expect(messages.at(-1).ruleId).toBe('propkit/unescaped-apostrophe')
      expect(readFileSync(join(root, 'm.properties'))).toEqual(bytes)
    })

    test('is not saved to remove an unused directive', async () => {
      const bytes = latin1('# eslint-disable-next-line\na=1\nb=é')
      const root = tempFolder({ 'm.properties': bytes })
      const results = await fix(root, 'm.properties')
      expect(rulesOf(results)).toEqual(['1 null', '3 propkit/encoding-fallback'])
      expect(readFileSync(join(root, 'm.properties'))).toEqual(bytes)
    })

    test('has fixes in an editor that decodes it, and one error in an editor that does not', async () => {
      const root = tempFolder({
        'propkit.config.json': '{ "messages": true, "encoding": "iso-8859-1" }',
        'm.properties': latin1('ä=1\nö=2'),
      })
      const edited = "ä=1\nö=l'été"
      const [{ output }] = await lintText(create(root, { fix: true }), 'm.properties', edited)
      expect(output).toBe("ä=1\nö=l''été")
      const misread = await lintText(create(root), 'm.properties', latin1(edited).toString())
      expect(rulesOf(misread)).toEqual(['1 propkit/invalid-encoding'])
    })
  })

  test('a file with two byte-order marks gets no fix, which would miss its place', async () => {
    const text = "\uFEFF\uFEFFa=l'avis de {0}\n"
    const root = tempFolder({ ...CONFIG, 'm.properties': text })
    expect(rulesOf(await fix(root, 'm.properties'))).toContain('1 propkit/unescaped-apostrophe')
    expect(readFileSync(join(root, 'm.properties'), 'utf8')).toBe(text)
  })

  test('its fixes give the bytes that `check --fix` gives', async () => {
    const line = fc.constantFrom('a=1', ' a : 1', 'b=\\\n 2', "c=l'é d\\'{0}", '# note', '', 'a=2')
    const file = fc.tuple(fc.boolean(), fc.constantFrom('\n', '\r\n', '\r'), fc.array(line))
    const texts = fc
      .sample(file, { seed: major, numRuns: 100 })
      .map(([bom, end, lines]) => (bom ? '\uFEFF' : '') + lines.join('\n').replaceAll('\n', end))
    const files = Object.fromEntries(texts.map((text, i) => [`${i}.properties`, text]))
    const [linted, checked] = [0, 1].map(() => tempFolder({ ...CONFIG, ...files }))
    await fix(linted, '*.properties')
    propkit(['check', '--fix'], { cwd: checked })
    const read = (root) => Object.keys(files).map((name) => readFileSync(join(root, name), 'utf8'))
    expect(read(linted)).toEqual(read(checked))
    expect(read(linted).filter((text, i) => text !== texts[i]).length).toBeGreaterThan(50)
  })

  describeWith(['corpus'], 'on the corpus', () => {
    test('it gives the findings of `check`, and the same bytes after fixing', async () => {
      const [linted, checked] = [0, 1].map(() => tempFolder(CONFIG))
      for (const copy of [linted, checked]) cpSync(corpusRoot, copy, { recursive: true })
      const describe = (file, code, { line, column, endLine, endColumn, message }) =>
        `${file}:${line}:${column}-${endLine}:${endColumn} ${code} ${message}`

      const expected = JSON.parse(propkit(['check', '--format=json'], { cwd: checked }).stdout)
      const found = (await create(linted).lintFiles('**/*.properties')).flatMap((result) =>
        result.messages.map((m) => describe(relative(linted, result.filePath), m.ruleId, m)),
      )
      expect(found.length).toBeGreaterThan(500)
      expect(found.sort()).toEqual(
        expected.map((f) => describe(f.file, `propkit/${f.code}`, f)).sort(),
      )

      await fix(linted, '**/*.properties')
      propkit(['check', '--fix'], { cwd: checked })
      let fixed = 0
      for (const path of corpusFiles()) {
        const name = relative(corpusRoot, path)
        const [before, byEslint, byCheck] = [corpusRoot, linted, checked].map((root) =>
          readFileSync(join(root, name)),
        )
        const isUtf8 = Buffer.from(before.toString()).equals(before)
        expect(byEslint.equals(isUtf8 ? byCheck : before), name).toBe(true)
        if (!byEslint.equals(before)) fixed++
      }
      expect(fixed).toBeGreaterThan(10)
    })
  })
})

test('each rule links to a heading of the installed docs', () => {
  for (const { meta } of Object.values(plugin.rules)) {
    const headings = readFileSync(fileURLToPath(meta.docs.url), 'utf8').match(/(?<=^#+ ).*/gm)
    const anchors = headings.map((heading) => `#${heading.replaceAll('`', '').toLowerCase()}`)
    expect(anchors).toContain(new URL(meta.docs.url).hash)
  }
})
