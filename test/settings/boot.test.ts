import { describe, expect, test } from 'vitest'
import { describeWith } from '../support/requirements.ts'
import { askBoot, askPropkit, listIn } from './boot.ts'
import { DEPARTURES, RULES } from './boot-rules.ts'
import { LISTS, randomModules, VALUES } from './random-modules.ts'

const queries = [
  ...VALUES.map(([name]) => `value ${name}`),
  ...LISTS.map(([name]) => `list ${name}`),
]
const random = randomModules(18, 2000).map((module) => ({ ...module, queries }))

/** Our answer to each of those queries, in the words of Boot.java. All spellings must agree. */
function answersTo(module) {
  if (askPropkit(module, { pick: [] }).error) return null
  return [...VALUES, ...LISTS].map((spellings) => {
    const { settings } = askPropkit(module, { pick: spellings.map((name) => `${name}*`) })
    if (!settings) return '(error)'
    const values = new Set(spellings.flatMap((name) => listIn(settings, name) ?? []))
    return values.size > 0 ? [...values].join(' or ') : '(unset)'
  })
}

describeWith(['java', 'mvn'], 'Spring Boot', () => {
  test.for(['boot-3', 'boot-4'])(
    '%s gives the same settings',
    { timeout: 600_000 },
    async (version) => {
      const answers = await askBoot(version, [...RULES, ...DEPARTURES, ...random])

      for (const { name, expected } of [...RULES, ...DEPARTURES])
        expect.soft(answers.shift(), name).toEqual(expected)

      for (const [index, module] of random.entries())
        expect(answersTo(module), JSON.stringify(module, null, 2)).toEqual(answers[index])
      const values = answers.flat().filter((answer) => /^[vi]\d/.test(answer))
      expect(values.length).toBeGreaterThan(2 * random.length)
    },
  )
})

describe('propkit', () => {
  test.for(RULES)('follows the rule: $name', (rule) => {
    const { settings, warnings } = askPropkit(rule)
    const names = rule.queries.map((query) => query.split(' ')[1])
    const answers = settings ? names.map((name) => listIn(settings, name) ?? '(unset)') : null
    expect({ answers, warnings }).toEqual({ answers: rule.expected, warnings: [] })
  })

  test.for(DEPARTURES)('gives $finding for $name', (departure) => {
    const { error, warnings } = askPropkit(departure)
    expect(error ? [error] : warnings).toEqual([departure.finding])
  })
})
