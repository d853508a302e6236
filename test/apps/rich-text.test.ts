import fc from 'fast-check'
import { parseFragment } from 'parse5'
import { overlay, toHtml, toParts } from 'propkit'
import { describe, expect, test } from 'vitest'
import { importFamily } from './family.ts'

const PLACES = `<a href="/u/@" title='@'>@</a> <b class=@>@</b> <@>x</@> <i @>y</i> &@;`

/** For each syntax: a file, and how `link` and `files` take their arguments. */
const SYNTAXES = {
  java: {
    file: `link=${PLACES.replaceAll("'", "''").replaceAll('@', '{0}')}
      files=<i>{1,choice,1#<b>one</b>|1<{1} <b>many</b>}</i> of {0}`,
    args: (name, count) => [name, count],
  },
  spring: {
    file: `link=${PLACES.replaceAll("'", "''").replaceAll('@', '{0}')}
      files=<i>{1,choice,1#<b>one</b>|1<{1} <b>many</b>}</i> of {0}`,
    args: (name, count) => [name, count],
  },
  icu: {
    file: `link=${PLACES.replaceAll("'", "''").replaceAll('@', '{name}')}
      files=<i>{count, plural, one {<b>one</b>} other {# <b>many</b>}}</i> of {name}`,
    args: (name, count) => [{ name, count }],
  },
  i18next: {
    file: `link=${PLACES.replaceAll('@', '{{user.name}}')}
      amount_one=<b>one</b>
      amount_other={{count}} <b>many</b>
      files=<i>$t(amount, {"count": {{count}} })</i> of {{user.name}}`,
    args: (name, count) => [{ user: { name }, count }],
  },
  plain: {
    file: `link=${PLACES.replaceAll('@', '{0}')}`,
    args: (name) => [name],
  },
}

const tag = (name, ...children) => ({ tag: name, attributes: {}, children })

// oxfmt-ignore
const PIECES = ['<', '>', '"', "'", ' ', '=', '/', '&', 'amp', ';', 'b', 'script', 'title', 'onclick', '</a>', '<b>', '<!--', '\ufdd00\ufdd1', '{0}', '{{count}}', '$t(link)', '$&']
const markup = fc.array(fc.constantFrom(...PIECES)).map((pieces) => pieces.join(''))
const anyArgument = fc.oneof(
  markup,
  fc.string({ unit: 'binary' }),
  fc.array(markup),
  markup.map((text) => ({ toString: () => text })),
  markup.map((text) => ({ tag: 'u', attributes: {}, children: [text] })),
  fc.double(),
  fc.date(),
  fc.constantFrom(true, null, undefined, 1n),
)

const elementsOf = (node) =>
  (node.childNodes ?? []).flatMap((child) =>
    child.nodeName === '#text' ? [] : [child, ...elementsOf(child)],
  )

describe.for(Object.entries(SYNTAXES))('%s', ([syntax, { file, args }]) => {
  const build = async () =>
    (await importFamily({ 'm.properties': file }, { messages: syntax })).default

  test('no argument adds an element or an attribute to what an HTML parser finds', async () => {
    const { link } = await build()
    const own = { a: ['href', 'title'], b: ['class'], i: [] }
    const holds = fc.property(anyArgument, (argument) => {
      const elements = elementsOf(parseFragment(toHtml(link, ...args(argument))))
      for (const { nodeName, attrs } of elements) {
        expect(Object.keys(own)).toContain(nodeName)
        expect(own[nodeName]).toEqual(expect.arrayContaining(attrs.map(({ name }) => name)))
      }
      // HTML itself changes these two characters.
      if (typeof argument !== 'string' || /[\0\r]/.test(argument)) return
      const [a, ...others] = elements
      expect(others.map(({ nodeName }) => nodeName)).toEqual(['b'])
      expect(a.attrs.map(({ value }) => value)).toEqual([`/u/${argument}`, argument])
      expect(a.childNodes[0]?.value ?? '').toBe(argument)
    })
    fc.assert(holds, { seed: 16, numRuns: 1000 })
  })

  if (syntax === 'plain') return
  test('plurals work inside and around tags, compiled or laid over', async () => {
    const compiled = await build()
    const texts = Object.fromEntries(file.split(/\n */).map((line) => line.split(/=(.*)/)))
    const element = Object.freeze({ type: 'img' })
    for (const { files } of [compiled, overlay({}, texts, { locale: 'en', syntax })]) {
      expect(toParts(files, ...args('<u>', 1))).toEqual([tag('i', tag('b', 'one')), ' of <u>'])
      expect(toParts(files, ...args(element, 2))).toEqual([
        tag('i', '2 ', tag('b', 'many')),
        ' of ',
        { value: element },
      ])
    }
  })
})

test.for([
  ['icu', 'm={who, select, she {<b>{who}</b>} other {{who}}}', [{ who: 'she' }], '<b>she</b>'],
  ['icu', 'm=<b>{0}</b> {1}', ['<', 'x'], '<b>&lt;</b> x'],
  ['icu', 'm=<b>{0}</b>', [{ 0: '<' }], '<b>&lt;</b>'],
  ['i18next', 'm=x\nm_she=<b>{{context}}</b>', [{ context: 'she' }], '<b>she</b>'],
  ['i18next', 'm=$t(s.{{id}})\ns.on=<b>{{id}}</b>', [{ id: 'on' }], '<b>on</b>'],
  ['i18next', 'm=$t(s.{{id}})\ns.on=x', [{ id: '<b>y</b>' }], 's.&lt;b&gt;y&lt;/b&gt;'],
  [
    'i18next',
    'm=<b>{{all, list}}</b>',
    [{ all: ['<i>', '</i>'] }],
    '<b>&lt;i&gt; and &lt;/i&gt;</b>',
  ],
  ['i18next', 'm={{n, number(minimumFractionDigits: 1)}}', [{ n: 2 }], '2.0'],
  ['i18next', 'm={{n, currency}}', [{ n: 2, formatParams: { n: { currency: 'EUR' } } }], '€2.00'],
  ['java', 'm=<b>{0,list}</b>', [['<i>', '</i>']], '<b>&lt;i&gt; and &lt;/i&gt;</b>'],
  ['java', "m=<b title=''{0}''>{0}</b>", [1234], '<b title="1,234">1,234</b>'],
])('%s: %j reads its arguments as it does in plain text', async ([messages, file, args, html]) => {
  const { m } = await importFamily({ 'm.properties': file }, { messages })
  expect(toHtml(m, ...args)).toBe(html)
})
