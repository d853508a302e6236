import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { convert } from '../../packages/convert/src/index.ts'
import { entriesIn, fixture, HANDBOOK, MARKS } from '../../packages/convert/test/entries.ts'
import { describeWith } from '../support/requirements.ts'

const pandoc = (input, ...args) =>
  execFileSync('pandoc', ['--fail-if-warnings', ...args], { input, encoding: 'utf8' })

/** The text of pandoc's blocks. Any markup that it found shows as its type, and fails the test. */
function textOf(nodes) {
  const pieces = nodes.map(({ t: type, c: content }) => {
    if (type === 'Str') return content
    if (type === 'Space') return ' '
    if (type === 'Span') return textOf(content[1])
    return type === 'Plain' || type === 'Para' ? textOf(content) : `<${type}>`
  })
  return pieces.join('')
}

describeWith(['pandoc'], 'pandoc', () => {
  const punctuation = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'
  const values = [
    punctuation,
    ...Array.from(punctuation, (mark) => `${mark}a${mark} ${mark.repeat(3)}b${mark.repeat(3)}`),
    '<script> &amp; :smile: [a](b) www.a.test http://a.test a@b.test é',
  ]

  test.each([
    ['markdown', 'gfm'],
    ['markdown', 'markdown'],
    ['latex', 'latex'],
    ['rst', 'rst'],
  ])('reads each value of our %s as plain text, as %s', async (to, reader) => {
    // Unlike docutils, pandoc takes even escaped colons at the end for the start of a literal block.
    const readable = values.filter((value) => to !== 'rst' || !value.endsWith('::'))
    const rows = readable.map((value, index) => [`a.[k_${index}]`, value])
    const reference = await convert(JSON.stringify(Object.fromEntries(rows)), { from: 'json', to })
    const { blocks } = JSON.parse(pandoc(reference, '--from', reader, '--to', 'json'))
    const [body] = blocks.find(({ t: type }) => type === 'Table').c[4]
    expect(body[3].map(([, cells]) => cells.map((cell) => textOf(cell[4])))).toEqual(rows)
  })

  const write = (input, format) =>
    execFileSync('pandoc', ['--to', format, '--output', '-'], { input })

  test.each([
    ['docx', 'docx'],
    ['latex', 'latex'],
    ['asciidoc', 'asciidoc'],
    ['commonmark+strikeout', 'markdown'],
  ])(
    'writes %s whose struck text is left out, and whose powers are marked',
    async (format, from) => {
      expect(await entriesIn(write(fixture('marks.md'), format), from)).toEqual(MARKS)
    },
  )

  test('writes a formula that keeps its structure in DOCX, and marks that do in PPTX', async () => {
    expect(await entriesIn(write('Share: $\\frac{a+b}{2^n}$', 'docx'), 'docx')).toEqual({
      share: '(a+b)/(2^n)',
    })
    expect(await entriesIn(write(fixture('marks.md'), 'pptx'), 'pptx')).toMatchObject({
      'slide1.port': MARKS.port,
      'slide1.most': MARKS.most,
    })
  })

  test.each(['rst', 'asciidoc', 'latex'])(
    'writes %s that gives the entries of the original',
    async (format) => {
      const document = pandoc(
        fixture('handbook.md'),
        '--from',
        'markdown',
        '--to',
        format,
        '--no-highlight',
      )
      expect(await convert(document, { from: format })).toBe(HANDBOOK)
    },
  )
})
