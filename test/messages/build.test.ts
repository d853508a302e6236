import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { mainBundlers, viteBuild, webpackBuild } from '../hosts/bundlers.ts'
import { createApp } from '../support/app.ts'
import { propkit } from '../support/cli.ts'
import { tsconfig, typeErrors } from '../support/typescript.ts'

const FILES = {
  'java.properties': [
    "review=Voici l'avis de {0}",
    "late=It''s late",
    'pair=a {0} b {1}',
    'whole={0,number,integer}',
    'files={0,choice,0#no files|1#one file|1<{0,number,integer} files}',
    'when={0,date,yyyy-MM-dd HH:mm}',
    'broken=Hello, {name}',
  ].join('\n'),
  'german.properties': 'price={0,number,#,##0.00}',
  'spring.properties': "late=It''s late\nhi=Hi {0}\ncode=Match [a-z]{3}",
  'plain.properties': "lost=Can't find '{0}'\nhi=Hi {name}",
  'i18next.properties': [
    'app=Shop',
    'hi=Hi {{user.name}}, this is $t(app)',
    'item_one=One item',
    'item_other={{count, number}} items in {{place}}',
    'friend=A friend',
    'friend_male=The boyfriend of {{name}}',
  ].join('\n'),
  'shaped.properties':
    'my_cart.item_one=One\nmy_cart.item_other={{count}} in $t(shop_name)\nshop_name=Shop',
  'i18next_pl.properties': 'item_one=Jedna rzecz\nitem_few={{count}} rzeczy',
  'icu.properties':
    'inbox={name} has {count, plural, =0 {no mail} one {# letter} other {# letters}}\nhi=Hi {0} {1,number}',
}

const OPTIONS = {
  messages: true,
  timeZone: 'Asia/Tokyo',
  overrides: [
    { files: 'german.*', baseLocale: 'de' },
    { files: 'spring.*', messages: 'spring' },
    { files: 'icu.*', messages: 'icu' },
    { files: 'shaped.*', messages: 'i18next', nested: true, keyCase: 'camel' },
    { files: 'plain.*', messages: 'plain' },
    { files: 'i18next*', messages: 'i18next', locales: true },
  ],
}

const IMPORTS = ['java', 'german', 'spring', 'icu', 'plain', 'i18next', 'shaped']
  .map((name) => `import ${name} from './${name}.properties'\n`)
  .join('')

describe.each(mainBundlers)('built by $name', (bundler) => {
  test('messages give the text of their syntax, and a broken one only warns', async () => {
    const calls = {
      "java.review('Zed')": 'Voici lavis de {0}',
      'java.late()': "It's late",
      'spring.late()': "It''s late",
      "java.pair('x')": 'a x b {1}',
      'java.whole(2.5)': '2',
      'german.price(1234.5)': '1.234,50',
      'java.files(1200)': '1,200 files',
      'java.when(new Date(0))': '1970-01-01 09:00',
      'java.broken()': 'Hello, {name}',
      "icu.inbox({ name: 'Ada', count: 2 })": 'Ada has 2 letters',
      "icu.hi('Ada', 1000)": 'Hi Ada 1,000',
      'spring.code()': 'Match [a-z]{3}',
      'plain.lost(1000)': "Can't find '1000'",
      "i18next.hi({ user: { name: '<Ada>' } })": 'Hi <Ada>, this is Shop',
      'i18next.item_one()': 'One item',
      'shaped.myCart.item({ count: 3 })': '3 in Shop',
      "i18next.item({ count: 1200, place: 'Oslo' })": '1,200 items in Oslo',
      "polish.item({ count: 22, place: 'Oslo' })": '22 rzeczy',
      "polish.item({ count: 5, place: 'Oslo' })": '5 items in Oslo',
    }
    const root = createApp({
      ...FILES,
      'main.js': `${IMPORTS}import polish from './i18next_pl.properties'\nexport default [${Object.keys(calls)}]`,
    })
    const { value, warnings } = await bundler.run(root, OPTIONS)
    expect(value).toEqual(Object.values(calls))
    expect(warnings).toEqual([expect.stringMatching(/java\.properties:7:15.*invalid-message/s)])
  })
})

describe.each([viteBuild, webpackBuild])('minified by $name', (bundler) => {
  const others = [
    '{0}',
    '{0,number,currency}',
    '{0,date,yyyy-ww}',
    '{0,choice,0#a|1#{0,number,0.0}}',
  ]
  const lines = Array.from(
    { length: 1500 },
    (_, i) => `key.${i}=Message ${i} is a sentence of usual length for ${others[i % 4]}`,
  )

  async function build(main, text = lines.join('\n'), messages = true) {
    const root = createApp({ 'm.properties': text, 'main.js': main })
    const { value, output } = await bundler.run(root, { messages }, { minify: true })
    return { value, code: output['main.js'], size: gzipSync(output['main.js']).length }
  }

  test('one message of 1,500 adds at most 500 bytes, and brings no other', async () => {
    const bare = await build('export default String(process.argv.length)')
    const { value, code, size } = await build(`import * as m from './m.properties'
      export default m['key.748'](String(process.argv.length))`)
    expect(value).toBe('Message 748 is a sentence of usual length for 1')
    expect(code.match(/Message \d+/g)).toEqual(['Message 748'])
    expect(code).not.toMatch(/EUR|longOffset|toExponential|PluralRules/)
    expect(size - bare.size).toBeLessThanOrEqual(500)
  })

  test.each([
    ['spring', '{0}', 'x'],
    ['icu', '{0}', 'x'],
    ['icu', '{name}', '{ name: x }'],
    ['plain', '{0}', 'x'],
    ['i18next', '{{name}}', '{ name: x }'],
  ])('under %s, a message with %s adds at most 500 bytes', async (syntax, placeholder, args) => {
    const start = 'const x = String(process.argv.length)\n'
    const bare = await build(`${start}export default x`, '')
    const main = `import { hi } from './m.properties'\n${start}export default hi(${args})`
    const { value, size } = await build(main, `hi=Hello, ${placeholder}!`, syntax)
    expect(value).toBe('Hello, 1!')
    expect(size - bare.size).toBeLessThanOrEqual(500)
  })
})

test('tsc takes the right arguments, and rejects each wrong one', async () => {
  const right = [
    "const text: string = java.pair('x', 1)",
    'java.pair(new Date(), text)',
    'java.files(2)',
    'java.when(new Date())',
    'java.when(0)',
    'java.broken()',
    "icu.inbox({ name: 'Ada', count: 2 })",
    "icu.hi('Ada', 1)",
    "icu.hi({ 0: 'Ada', 1: 1 })",
    "void [{ 0: 'Ada', 1: 1 }].map(icu.hi)",
    'spring.code()',
    "plain.lost('x')",
    "plain.hi({ name: 'Ada' })",
    "i18next.hi({ user: { name: 'Ada' } })",
    "i18next.item({ count: 1, place: 'Oslo' })",
    "i18next.item({ count: 1, place: 'Oslo', formatParams: { count: { useGrouping: false } } })",
    'i18next.item_one()',
    'i18next.friend()',
    "i18next.friend({ context: 'male', name: 'Ada' })",
  ]
  const wrong = [
    "java.pair('x')",
    "java.pair('x', undefined)",
    "java.whole('1')",
    "java.files('2')",
    "java.when('today')",
    "java.late('x')",
    "icu.inbox({ name: 'Ada' })",
    "icu.inbox({ name: 'Ada', count: '2' })",
    "icu.inbox({ name: 'Ada', count: 2, cuont: 2 })",
    "icu.hi('Ada')",
    "icu.hi('Ada', '1')",
    "icu.hi({ 0: 'Ada' })",
    'spring.hi()',
    'spring.hi({})',
    'plain.lost()',
    'plain.hi({ name: new Date() })',
    "plain.hi({ nmae: 'Ada' })",
    'i18next.hi({ user: {} })',
    'i18next.item({ count: 1 })',
    "i18next.item({ place: 'Oslo' })",
    "i18next.item({ count: '1', place: 'Oslo' })",
    "i18next.friend({ context: 'male' })",
  ]
  const root = createApp({
    ...FILES,
    'propkit.config.json': JSON.stringify(OPTIONS),
    'tsconfig.json': tsconfig(),
    'right.ts': IMPORTS + right.join('\n'),
    'wrong.ts': `${wrong.join('\n')}\n${IMPORTS}`,
  })
  expect(propkit(['types'], { cwd: root }).status).toBe(0)
  const places = (await typeErrors(root)).map((line) => line.split(',')[0])
  expect(places).toEqual(wrong.map((_, i) => `wrong.ts(${i + 1}`))
})
