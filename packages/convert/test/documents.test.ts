import { strToU8, unzipSync, zipSync } from 'fflate'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { describeWith } from '../../../test/support/requirements.ts'
import { tempFolder } from '../../../test/support/temp.ts'
import { convert } from '../src/index.ts'
import { entriesIn, fixture, HANDBOOK, MARKS, warningsOf } from './entries.ts'

describe('the rules', () => {
  test.each([
    'handbook.md',
    'handbook-pandoc.docx',
    'handbook-libreoffice.docx',
    'handbook-libreoffice.doc',
  ])('give the same for %s, and say how much was passed over', async (file) => {
    expect(await convert(fixture(file), { file })).toBe(HANDBOOK)
    expect(await warningsOf(fixture(file), { file })).toMatchObject([
      {
        code: 'text-skipped',
        message: 'Passed over 2 lines of text (108 characters) that gave no entry.',
      },
    ])
  })

  test('make headings prefixes on request', async () => {
    const markdown = '# Mail\nHost: a\n## Backup Server\nHost: b\n# Web\nHost: c'
    expect(await convert(markdown, { from: 'markdown', headingPrefix: true })).toBe(
      'mail.host=a\nmail.backup.server.host=b\nweb.host=c\n',
    )
  })

  test('number a label that repeats, with a warning', async () => {
    expect(await entriesIn('Host: a\n\nHost: b', 'markdown')).toEqual({ host: 'a', 'host.2': 'b' })
    expect(await warningsOf('Host: a\n\nHost: b', { from: 'markdown' })).toMatchObject([
      { code: 'duplicate-key', line: 3 },
    ])
  })

  test('leave a label that is a key already', async () => {
    expect(await entriesIn('DB_HOST: a\ndb.maxSize=b\nGröße (MB): c\nURL: d', 'markdown')).toEqual({
      DB_HOST: 'a',
      'db.maxSize': 'b',
      'größe.mb': 'c',
      url: 'd',
    })
  })

  test('take no URL, time or sentence for a pair, and fail where nothing is left', async () => {
    const prose =
      'See https://ferry.test/?a=b\n\nWe sail at 22:15\n\nWhen the wind is strong, do this: stay home'
    await expect(convert(prose, { from: 'markdown' })).rejects.toMatchObject({
      code: 'no-entries',
      message: expect.stringContaining('passed over 3 lines'),
    })
  })

  test.each([
    ['asciidoc', '* `login.title` -- "Sign in: it\'s {0}"'],
    ['asciidoc', 'Messages:\n\n* `login.title` -- "`Sign in: it\'s {0}`".'],
    ['markdown', "- `login.title` — “Sign in:\n  it's {0}”"],
    ['rst', '- ``login.title`` - "Sign in: it\'s {0}"'],
    [
      'latex',
      "\\begin{itemize}\\item \\texttt{login.title} --- ``Sign in: it's \\{0\\}''\\end{itemize}",
    ],
  ])('take an item of a key, a dash and a quoted text: %s, %j', async (from, item) => {
    expect(await entriesIn(item, from)).toEqual({ 'login.title': "Sign in: it's {0}" })
  })

  test('point at the line of a bad escape in a code block', async () => {
    await expect(
      convert('Text\n\n```properties\na=1\np=C:\\users\n```', { file: 'a.md' }),
    ).rejects.toThrow('a.md:5:5')
  })
})

describe('markup', () => {
  test.each([
    [
      'markdown',
      '---\ntitle: Ferry\n---\n\n- **Host**: `a_b`\n- Pool:\n  - Size: 3\n    or more\n\nToken: <your-token>\n\nA\n: x\nB\n: y\n\n```sh\nq=1\n```',
      {
        title: 'Ferry',
        host: 'a_b',
        'pool.size': '3 or more',
        token: '<your-token>',
        a: 'x',
        b: 'y',
      },
    ],
    [
      'asciidoc',
      "= Ferry\n:toc: left\n:region: eu\n\n// c: d\nZone: {region}-1 -- it's *far*...\n\nOwner:: Marta\n\n|===\n|a |1\n|b |2\n|===",
      { region: 'eu', zone: "eu-1 -- it's far...", owner: 'Marta', a: '1', b: '2' },
    ],
    [
      'rst',
      ':Owner: Marta\n  Lind\n:Path: ``a*b``\n\n.. c: d\n\n- Host: **x**\n- Port: 1\n\nLike so::\n\n  k=v\n\n.. list-table::\n   :header-rows: 1\n\n   * - What\n     - How\n   * - Size\n     - 3\n\n.. csv-table::\n   :header: A, B\n\n   Rate, "1,5"\n\n+------+---+\n| 名前 | x |\n|      | y |\n+------+---+',
      {
        owner: 'Marta Lind',
        path: 'a*b',
        host: 'x',
        port: '1',
        k: 'v',
        size: '3',
        rate: '1,5',
        名前: 'x y',
      },
    ],
    [
      'latex',
      String.raw`\title{Ferry \& Co}\author{Marta Lind \and J\"orn\thanks{x}}\date{4 May}
\newcommand{\dbHost}{db\_1}\newcommand\twice[1]{#1#1}
\begin{document}
Host: \texttt{\dbHost} % c: d
Link: \url{http://a.test/x%20y}\\
\begin{description}\item[Pool Size] 50\%\end{description}
\begin{tabular}{ll} What & How \\ \hline Rate & 3 \\ \end{tabular}
\begin{lstlisting}[language=properties]
k: v
\end{lstlisting}
\end{document}`,
      {
        'document.title': 'Ferry & Co',
        'document.author.1': 'Marta Lind',
        'document.author.2': 'Jörn',
        'document.date': '4 May',
        dbHost: 'db_1',
        twice: '#1#1',
        host: 'db_1',
        link: 'http://a.test/x%20y',
        'pool.size': '50%',
        rate: '3',
        k: 'v',
      },
    ],
    [
      'typst',
      '#set document(\n  title: "Ferry (2)",\n)\n#set text(size: 9pt)\n#let zone = "eu"\n= Mail <mail>\n// c: d\n*Host*: https://a.test // note\n- Port: `a_b`\n/ Owner: Marta\n  Lind\n#figure(table(\n  columns: (1fr, auto),\n  table.header[What][How],\n  [Rate], [1, 5 :)],\n  "Size", [#strong[3]],\n))\n```properties\nk: v\n```',
      {
        'document.title': 'Ferry (2)',
        zone: 'eu',
        host: 'https://a.test',
        port: 'a_b',
        owner: 'Marta Lind',
        rate: '1, 5 :)',
        size: '3',
        k: 'v',
      },
    ],
  ])('%s gives its own kinds of pair, with any line ends', async (from, input, entries) => {
    expect(await entriesIn(input, from)).toEqual(entries)
    expect(await entriesIn(input.replaceAll('\n', '\r\n'), from)).toEqual(entries)
  })

  test.each([
    ['$\\frac{1}{2}$', '$\\frac{1}{2}$'],
    ['5\\,$\\mu$s', '5 $\\mu$s'],
    ['$2^{10}$', '2^10'],
    ['\\SI{5}{\\giga\\byte}', '\\SI{5}{\\giga\\byte}'],
    ['\\url{http://a.test/~x}', 'http://a.test/~x'],
    ['a\\textbar b', 'a|b'],
    ['20\\textdegree C', '20°C'],
    ['Ko\\l{}o Erd\\H{o}s', 'Koło Erdős'],
    ['{\\bfseries \\emph{x}} \\today', 'x \\today'],
  ])('TeX loses nothing of %s', async (written, value) => {
    expect(await entriesIn(`\\noindent Value: ${written}`, 'latex')).toEqual({ value })
  })

  test('a Typst heading is a comment', async () => {
    expect(await convert('== Mail\nHost: a', { from: 'typst' })).toBe('# Mail\n\nhost=a\n')
  })

  test('AsciiDoc includes no other file', async () => {
    const folder = tempFolder({ 'other.adoc': 'Secret: x' })
    expect(await entriesIn(`Host: a\n\ninclude::${folder}/other.adoc[]`, 'asciidoc')).toEqual({
      host: 'a',
    })
  })

  test('TeX commands that double are over the limit', async () => {
    const name = (number) => `\\${'a'.repeat(number + 1)}`
    const lines = Array.from(
      { length: 40 },
      (_, n) => `\\newcommand{${name(n + 1)}}{${name(n)}${name(n)}}`,
    )
    await expect(
      convert(`\\newcommand{\\a}{x}${lines.join('\n')}`, { from: 'latex' }),
    ).rejects.toMatchObject({ code: 'limit-exceeded' })
  })
})

describe('Office files', () => {
  test.each(['slides-pandoc.pptx', 'slides-libreoffice.pptx'])(
    '%s gives keys for each slide',
    async (file) => {
      expect(await entriesIn(fixture(file), 'pptx')).toEqual({
        'slide1.title': 'Launch plan',
        'slide1.release.date': '4 May',
        'slide1.owner': 'Marta Lind',
        'slide1.notes': 'Thank the harbour crew.',
        'slide2.title': 'Limits',
        'slide2.max.seats': '240',
        'slide3.title': 'Questions',
      })
    },
  )

  test('DOC leaves struck text out, and marks a power', async () => {
    expect(await entriesIn(fixture('marks-libreoffice.doc'), 'doc')).toEqual(MARKS)
  })

  test('a tracked change counts as accepted', async () => {
    const files = unzipSync(fixture('handbook-pandoc.docx'))
    const run = (tag, text) => `<w:r><w:${tag}>${text}</w:${tag}></w:r>`
    const body = `<w:p>${run('t', 'Port: ')}<w:del>${run('delText', '80')}</w:del><w:ins>${run('t', '81')}</w:ins></w:p>`
    files['word/document.xml'] = strToU8(`<w:document><w:body>${body}</w:body></w:document>`)
    expect(await entriesIn(zipSync(files), 'docx')).toEqual({ port: '81' })
  })

  test.each([
    ['Key', 'English Text', {}],
    ['Message ID', 'Deutsch', {}],
    ['Property name', 'Default value (en-US)', {}],
    ['Key:', 'Translation', {}],
    ['Name', 'Ada', { name: 'Ada' }],
    ['Label', 'Enter text', { label: 'Enter text' }],
    ['Language', 'English', { language: 'English' }],
  ])('a plain first row of %j and %j gives %j', async (first, second, entry) => {
    const files = unzipSync(fixture('handbook-pandoc.docx'))
    const cell = (text) => `<w:tc><w:p><w:r><w:t>${text}</w:t></w:r></w:p></w:tc>`
    const row = (...texts) => `<w:tr>${texts.map(cell).join('')}</w:tr>`
    const table = `<w:tbl>${row(first, second)}${row('a.b', 'Hi')}</w:tbl>`
    files['word/document.xml'] = strToU8(`<w:document><w:body>${table}</w:body></w:document>`)
    expect(await entriesIn(zipSync(files), 'docx')).toEqual({ ...entry, 'a.b': 'Hi' })
  })

  test('an archive that says it unpacks to over 256 MiB is not unpacked', async () => {
    const zip = Buffer.from(zipSync({ 'word/document.xml': [strToU8('<a/>'), { level: 0 }] }))
    zip.writeUInt32LE(257 * 2 ** 20, zip.indexOf('PK\x01\x02') + 24)
    await expect(convert(zip, { from: 'docx' })).rejects.toThrow('limit of 256 MiB')
  })

  test.each([
    ['handbook-pandoc.docx', 'doc', 'it looks like DOCX'],
    ['handbook-libreoffice.doc', 'docx', 'format of Office 2003'],
    ['slides-pandoc.pptx', 'docx', 'the archive holds no document'],
    ['handbook.md', 'pptx', 'not a ZIP archive'],
    ['handbook.md', 'doc', 'not from Word 97 or later'],
  ])('%s is not taken for %s', async (file, from, message) => {
    await expect(convert(fixture(file), { from })).rejects.toThrow(message)
  })

  test.each(['handbook-pandoc.docx', 'handbook-libreoffice.doc'])(
    'half of %s is an error',
    async (file) => {
      await expect(convert(fixture(file).subarray(0, 6000), { file })).rejects.toMatchObject({
        code: 'invalid-syntax',
      })
    },
  )
})

describeWith(['djvutxt'], 'DjVu', () => {
  test('gives its lines by page, and a page without text keeps its number', async () => {
    expect(await entriesIn(fixture('scan.djvu'), 'djvu')).toEqual({
      'page.1.line.1': 'Ferry timetable',
      'page.1.line.2': 'Grüße from "Kiel" ()',
      'page.3.line.1': 'Last boat: 22:15',
    })
  })

  test('says where the text layer is missing, or the file is no DjVu', async () => {
    await expect(convert(fixture('no-text.djvu'), { from: 'djvu' })).rejects.toThrow(
      'no text layer',
    )
    await expect(convert(fixture('handbook.md'), { from: 'djvu' })).rejects.toThrow(
      'not valid DjVu',
    )
  })
})

test('DjVu names the package to install where djvutxt is missing', async () => {
  vi.stubEnv('PATH', tempFolder())
  onTestFinished(() => vi.unstubAllEnvs())
  await expect(convert(fixture('scan.djvu'), { from: 'djvu' })).rejects.toThrow('djvulibre-bin')
})

describe('references', () => {
  test('have a table for each namespace, with descriptions and parameters', async () => {
    const file = 'title=Ferry\n# Shown after\n# booking\nmail.done={0} has {1,number} seats'
    expect(await convert(file, { to: 'markdown', file: 'en.properties' })).toBe(`# en.properties

## General

| Key | Value | Description | Parameters |
| --- | --- | --- | --- |
| title | Ferry |  |  |

## mail

| Key | Value | Description | Parameters |
| --- | --- | --- | --- |
| mail.done | \\{0\\} has \\{1,number\\} seats | Shown after booking | \\{0\\}, \\{1\\} number |
`)
  })

  test.each(['markdown', 'asciidoc', 'latex', 'rst'])(
    'in %s keep every special character, and read back',
    async (format) => {
      const punctuation = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'
      const values = [
        punctuation,
        ...Array.from(punctuation, (mark) => `${mark}a${mark} ${mark.repeat(3)}b${mark.repeat(3)}`),
        'a\n// b\nc',
        '(C) <b> &amp; {0} http://a.test[x]',
      ]
      const entries = Object.fromEntries(values.map((value, index) => [`a.k${index}`, value]))
      const reference = await convert(JSON.stringify(entries), { from: 'json', to: format })
      expect(await entriesIn(reference, format)).toEqual(entries)
    },
  )
})
