import { expect, test } from 'vitest'
import { describeWith } from '../support/requirements.ts'
import { compareWithJdk } from './beside-jdk.ts'
import { corpusCalls } from './corpus-calls.ts'
import { randomMessages } from './random-patterns.ts'

const THURSDAY = new Date(Date.UTC(2024, 8, 5, 13, 4, 5))

const words = (text) => text.split(' ')

const everyPairOf = (locales, patterns, args) =>
  words(locales).flatMap((locale) =>
    patterns.map((pattern) => ({ pattern, args, locale, timeZone: 'Europe/Berlin' })),
  )

// The docs list what JDK 25's locale data has otherwise in the rest, such as the words for 1,000.
const JDKS = [
  { name: 'JDK 17', java: 'java', locales: 'en en-US en-GB de de-DE fr-FR ru-RU sv-SE it-IT' },
  { name: 'JDK 25', java: 'java25', locales: 'en en-US de de-DE ru-RU sv-SE' },
]

for (const { name, java, locales } of JDKS) {
  describeWith([java], `beside ${name}`, () => {
    test('20,000 seeded patterns give its text, or both reject them', () => {
      const cases = randomMessages(1, 20_000, words(locales))
      const { differences, foretold, rejected } = compareWithJdk(cases, java)
      expect(differences.slice(0, 5)).toEqual([])
      expect(foretold.length > 0).toBe(java === 'java')
      expect(rejected).toBeGreaterThan(4000)
      expect(cases.length - rejected).toBeGreaterThan(12_000)
    })
  })

  describeWith([java, 'corpus'], `beside ${name}, on real files`, () => {
    test('each pattern gives the text of MessageFormat, or both reject it', () => {
      const cases = corpusCalls('java', words('en de fr ru ja pl'))
      const { differences, rejected } = compareWithJdk(cases, java)
      expect(differences.slice(0, 5)).toEqual([])
      expect(cases.length).toBeGreaterThan(20_000)
      expect(rejected).toBeGreaterThan(0)
    })
  })
}

describeWith(['java'], 'in the locales of JDK 17', () => {
  test('numbers have its digits, signs and groups in many locales', () => {
    const locales =
      'es es-ES pl-PL pt-BR pt-PT nl-NL de-AT fi-FI cs-CZ tr-TR hi-IN en-IN bn-BD fa-IR he ja-JP zh-CN ko-KR th-TH'
    const patterns = ['{0}', '{0,number,integer}', '{0,number,#,##0.0#}', '{0,number,0.0#‰}']
    const cases = [1234.5, -1234567.8915].flatMap((n) => everyPairOf(locales, patterns, [n]))
    expect(compareWithJdk(cases).differences).toEqual([])
  })

  test("money is in the currency of the locale's country", () => {
    const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ']
    const locales = letters.flatMap((first) => letters.map((second) => `de-${first}${second}`))
    const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })
    const known = locales.filter(
      (tag) => Intl.getCanonicalLocales(tag)[0] === tag && names.of(tag.slice(3)),
    )
    const { differences } = compareWithJdk(everyPairOf(known.join(' '), ['{0,number,¤¤0}'], [1]))
    expect(known.length).toBeGreaterThan(240)
    // Bulgaria took the euro after JDK 17's tables were made.
    expect(differences.filter(({ locale }) => locale !== 'de-BG')).toEqual([])
  })

  test('dates have its names and its calendar', () => {
    const locales = 'en de fr es pl cs ru tr ja zh-CN fa th-TH'
    const patterns = ['{0,date,long}', '{0,date,d MMMM yyyy}', '{0,date,MMMM}', '{0,date,EEEE G}']
    expect(compareWithJdk(everyPairOf(locales, patterns, [THURSDAY])).differences).toEqual([])
  })
})
