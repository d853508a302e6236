import { expect, test } from 'vitest'
import { classPathOf } from '../support/maven.ts'
import { describeWith } from '../support/requirements.ts'
import { compareWithIcu } from './beside-icu.ts'
import { compile } from './compile.ts'
import { corpusCalls } from './corpus-calls.ts'
import { randomIcuMessages } from './random-icu.ts'

const LOCALES = ['en-US', 'de-DE', 'pl-PL', 'ru-RU', 'ar-EG', 'es-ES']
const AFTERNOON = new Date(Date.UTC(2024, 8, 5, 15, 4))
const STARS = '{0,plural,one{{0,number,0.0} star} other{{0,number,0.0} stars}}'

const EXAMPLES = [
  ["<a href='x'>{0}</a>", 'X', "<a href='x'>X</a>"],
  ["l'<b>{0}</b>", 'X', "l'<b>X</b>"],
  ['{0,date,::jm}', AFTERNOON, '3:04 PM'],
  ['{0,date,uuuu-MM-dd}', AFTERNOON, '2024-09-05'],
  ['{0,number,::percent scale/100}', 0.256, '25.6%'],
  ['{0,number,::percent}', 0.256, '0.256%'],
  ['{0,number,::currency/USD unit-width-iso-code}', 0.26, 'USD\u00A00.26'],
  ['{0,number,#,##,##0}', 1234568, '12,34,568'],
  ['{0,number,currency}', 1234.565, '$1,234.56'],
  [STARS, 1, '1.0 stars'],
  ['{0,choice,0#none|1#one|1<{0} files}', 2, '2 files'],
  ['{0,PLURAL,=1.5{one and a half} other{#}}', 1.5, 'one and a half'],
  ['{0,plural,uno{a} other{b}}', 1, 'b'],
  ['Hello {0}', 'Ada', 'Hello Ada'],
  ['{0}', AFTERNOON, '9/5/24, 3:04 PM'],
]

test.each(EXAMPLES)('%s with %s gives %s, by position or in an object', (pattern, value, text) => {
  const { format, run } = compile(pattern, { syntax: 'icu', locale: 'en-US' })
  const texts = [format(value), format({ 0: value }), run(value), run({ 0: value })]
  expect(texts.map((one) => one.replace('\u202F', ' '))).toEqual([text, text, text, text])
})

test.each(['spellout', 'ordinal', 'duration', 'number,::permille', 'date,QQQ', 'date,::yw'])(
  '{n,%s} is said to be beyond Intl',
  (format) => {
    const { problem } = compile(`{n,${format}}`, { syntax: 'icu' })
    expect(problem.message).toContain('Intl has nothing for')
  },
)

describeWith(['java', 'mvn'], 'beside ICU4J', () => {
  test('the examples and 20,000 seeded patterns give its text, or both reject them', async () => {
    const cases = [
      ...EXAMPLES.map(([pattern, value]) => ({ pattern, args: [value], locale: 'en-US' })),
      // These have calendars of their own.
      ...['fa', 'th'].map((locale) => ({
        pattern: '{0,date,y-MM-dd} {0,date,long}',
        args: [AFTERNOON],
        locale,
      })),
      ...randomIcuMessages(1, 20_000, LOCALES),
    ]
    const { differences, rejected, beyondIntl } = compareWithIcu(cases, await classPathOf('icu4j'))
    expect(differences.slice(0, 5)).toEqual([])
    expect(rejected).toBeGreaterThan(2000)
    expect(cases.length - rejected - beyondIntl).toBeGreaterThan(14_000)
  })
})

describeWith(['java', 'mvn', 'corpus'], 'beside ICU4J, on real files', () => {
  test('each pattern gives its text, or both reject it', async () => {
    const cases = corpusCalls('icu', LOCALES)
    const { differences, beyondIntl } = compareWithIcu(cases, await classPathOf('icu4j'))
    expect(differences.slice(0, 5)).toEqual([])
    expect(cases.length).toBeGreaterThan(20_000)
    expect(beyondIntl).toBe(0)
  })
})
