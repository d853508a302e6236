import { createLocaleStore, toHtml } from 'propkit'
import { expect, test } from 'vitest'
import { importFamily } from './family.ts'

const options = { locales: true, pseudo: true }
const mirrored = (word) => `\u200f\u202e${word}\u202c\u200f`

test('a family offers both locales, to those who ask for exactly them', async () => {
  const family = await importFamily({ 'm.properties': 'a=Save', 'm_de.properties': '' }, options)
  expect(family.$locales).toEqual(['ar-XB', 'de', 'en', 'en-XA'])
  const texts = ['en-XA', 'ar_xb', 'en-US', 'ar', 'de'].map(
    async (tag) => (await family.$load(tag)).a,
  )
  expect(await Promise.all(texts)).toEqual(['[Šáṽé~~]', mirrored('Save'), 'Save', 'Save', 'Save'])
  expect([family.default.a, family.$match('ar, de;q=0.5')]).toEqual(['Save', 'de'])
  expect((await createLocaleStore(family, 'ar-XB')).get().dir).toBe('rtl')
})

test('they come from the base even beside real Arabic, and give way to a file of their own', async () => {
  const files = { 'm.properties': 'a=Hi', 'm_ar.properties': 'a=ar', 'm_en_XA.properties': 'a=own' }
  const { $load } = await importFamily(files, options)
  expect([await $load('ar-XB'), await $load('ar-EG'), await $load('en-XA')]).toEqual([
    { a: mirrored('Hi') },
    { a: 'ar' },
    { a: 'own' },
  ])
})

test.for([
  ['java', '<a href="/a/{0}/b">Go</a>&nbsp;{1,choice,1#one|1<{1} up}', ['x', 2]],
  [
    'icu',
    '<a href="/a/{id}/b">Go</a>&nbsp;{n, plural, two {no} other {# up}}',
    [{ id: 'x', n: 2 }],
  ],
  ['i18next', '<a href="/a/{{id}}/b">Go</a>&nbsp;{{n}} $t(b)\nb=up', [{ id: 'x', n: 2 }]],
])('%s keeps its arguments, tags, entities and plural rules', async ([messages, text, args]) => {
  const { $load } = await importFamily({ 'm.properties': `a=${text}` }, { ...options, messages })
  expect(toHtml((await $load('en-XA')).a, ...args)).toBe('[<a href="/a/x/b">Ğö~</a>\u00a02 üþ~]')
  expect((await $load('ar-XB')).a(...args).replace('٢', '2')).toBe(
    `<a href="/a/x/b">${mirrored('Go')}</a>&nbsp;2 ${mirrored('up')}`,
  )
})

test('a plain value keeps what another library fills in, and grows by about a third', async () => {
  const code = '{name} {{name}} ${name} %1$s {n, plural, one {a {b}}} https://example.com/a'
  const sentence = 'Your changes were saved, and will be published within the next few minutes.'
  const file = `code=${code}\nsentence=${sentence}\nempty=\nport=80`
  const { $load } = await importFamily({ 'm.properties': file }, { ...options, coerce: true })
  const texts = await $load('en-XA')
  expect(texts).toMatchObject({ code: `[${code}]`, empty: '', port: 80 })
  expect(texts.sentence.length / sentence.length).toBeCloseTo(4 / 3, 1)
})

test('a build for one language can be made up too', async () => {
  const { a } = await importFamily({ 'm.properties': 'a=Hi' }, { pseudo: true, locale: 'en-XA' })
  expect(a).toBe('[Ĥí~]')
})
