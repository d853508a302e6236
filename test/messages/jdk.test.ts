import { readFileSync } from 'node:fs'
import { decode, readEntries } from '@propkit/core'
import { listArguments } from '@propkit/core/messages'
import { expect, test } from 'vitest'
import { corpusFiles } from '../support/corpus.ts'
import { describeWith } from '../support/requirements.ts'
import { compareWithJdk } from './beside-jdk.ts'
import { randomMessages } from './random-patterns.ts'

const THURSDAY = new Date(Date.UTC(2024, 8, 5, 13, 4, 5))

const words = (text) => text.split(' ')

const everyPairOf = (locales, patterns, args) =>
  words(locales).flatMap((locale) =>
    patterns.map((pattern) => ({ pattern, args, locale, timeZone: 'Europe/Berlin' })),
  )

describeWith(['java'], 'beside MessageFormat', () => {
  test('30,000 seeded patterns give its text, or both reject them', () => {
    const cases = randomMessages(
      1,
      30_000,
      words('en en-US en-GB de de-DE fr-FR ru-RU sv-SE it-IT'),
    )
    const { differences, rejected } = compareWithJdk(cases)
    expect(differences.slice(0, 5)).toEqual([])
    expect(rejected).toBeGreaterThan(5000)
    expect(cases.length - rejected).toBeGreaterThan(20_000)
  })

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

describeWith(['java', 'corpus'], 'on real files', () => {
  test('each pattern gives the text of MessageFormat, or both reject it', () => {
    const values = corpusFiles().flatMap((file) => {
      const source = decode(readFileSync(file), {}, () => {})
      return readEntries(source, () => {}).map(({ value }) => value)
    })
    const cases = [...new Set(values)].flatMap((pattern) => {
      const used = listArguments(pattern)
      const argsWith = (number) =>
        Array.from({ length: (used.at(-1)?.index ?? 0) + 1 }, (_, index) =>
          used.some((one) => one.index === index && one.kind !== 'text') ? number : `<${index}>`,
        )
      const numbers = used.some(({ kind }) => kind !== 'text') ? [0, 1, 2, 1234.5] : [0]
      return numbers.map((number) => ({ pattern, args: argsWith(number), locale: 'de' }))
    })
    const { differences, rejected } = compareWithJdk(cases)
    expect(differences.slice(0, 5)).toEqual([])
    expect(cases.length).toBeGreaterThan(20_000)
    expect(rejected).toBeGreaterThan(0)
  })
})
