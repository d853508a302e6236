import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { convert } from '../../packages/convert/src/index.ts'
import { entriesIn } from '../../packages/convert/test/entries.ts'
import { jdkLoadFiles, jdkLoadXml } from '../jdk/oracle.ts'
import { corpusFiles } from '../support/corpus.ts'
import { describeWith } from '../support/requirements.ts'

function readWithPython(format, texts) {
  const options = { input: JSON.stringify(texts), encoding: 'utf8', maxBuffer: 2 ** 28 }
  return JSON.parse(
    execFileSync('python3', [join(import.meta.dirname, 'read.py'), format], options),
  )
}

describeWith(['corpus', 'java', 'python3'], 'each corpus file that the JDK accepts', () => {
  let files
  beforeAll(() => {
    const paths = corpusFiles()
    files = jdkLoadFiles(paths).flatMap((entries, index) =>
      entries ? { file: paths[index], bytes: readFileSync(paths[index]), entries } : [],
    )
    expect(files.length).toBeGreaterThan(130)
  })

  /** Each file with its `output`, or with the `refusal` of it. */
  const results = {}
  const convertAll = (to) =>
    (results[to] ??= Promise.all(
      files.map((each) =>
        convert(each.bytes, { to, file: each.file }).then(
          (output) => ({ ...each, output }),
          (refusal) => ({ ...each, refusal }),
        ),
      ),
    ))

  test.each(['json', 'jsonl', 'yaml', 'toml', 'xml', 'csv', 'tsv', 'bson', 'tags'])(
    'comes back from %s',
    async (format) => {
      for (const { file, entries, output, refusal } of await convertAll(format)) {
        expect(refusal).toBeUndefined()
        expect(await entriesIn(Buffer.from(output), format), file).toEqual(entries)
      }
    },
  )

  test.each(['ini', 'env', 'hcl'])('comes back from %s, or is refused by key', async (format) => {
    const all = await convertAll(format)
    for (const { file, entries, output, refusal } of all) {
      if (refusal)
        expect(Object.keys(entries)).toContain(
          JSON.parse(/cannot hold (".*"): /.exec(refusal.message)[1]),
        )
      else expect(await entriesIn(Buffer.from(output), format), file).toEqual(entries)
    }
    expect(all.filter(({ refusal }) => refusal).length).toBeLessThan(all.length / 2)
  })

  test('is read from our XML by loadFromXML', async () => {
    const odd = { 'a\t"b"\n': '\f😀\r\n<&>' }
    const oddXml = await convert(`// -- 😀 -->\n${JSON.stringify(odd)}`, {
      from: 'json',
      to: 'xml',
    })
    const all = [...(await convertAll('xml')), { output: oddXml, entries: odd }]
    jdkLoadXml(all.map(({ output }) => output)).forEach((entries, index) => {
      expect(entries, all[index].file).toEqual(all[index].entries)
    })
  })

  test('is read from our INI by configparser', async () => {
    const all = (await convertAll('ini')).filter(({ refusal }) => !refusal)
    expect(
      readWithPython(
        'ini',
        all.map(({ output }) => output),
      ),
    ).toEqual(all.map(({ entries }) => entries))
  })

  test('is read from our TOML by tomllib, as the tree that JSON has', async () => {
    const trees = readWithPython(
      'toml',
      (await convertAll('toml')).map(({ output }) => output),
    )
    expect(trees).toEqual((await convertAll('json')).map(({ output }) => JSON.parse(output)))
  })

  test.each(['csv', 'tsv'])(
    'is read from our %s by Python’s csv, with no cell a formula',
    async (format) => {
      const all = await convertAll(format)
      const unguard = (cell) => cell.replace(/^'(?='*(\s*[=+\-@]|[\t\r]))/, '')
      readWithPython(
        format,
        all.map(({ output }) => output),
      ).forEach(([header, ...rows], index) => {
        expect(header.slice(0, 2)).toEqual(['key', 'value'])
        expect(rows.flat().filter((cell) => /^([=+@]|-(?![\d.]+$))/.test(cell))).toEqual([])
        const pairs = rows.map(([key, value]) => [key === "'" ? '' : unguard(key), unguard(value)])
        expect(Object.fromEntries(pairs), all[index].file).toEqual(all[index].entries)
      })
    },
  )
})
