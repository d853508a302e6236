import { formatMessage } from 'propkit'
import { askJdk } from '../jdk/oracle.ts'
import { compile } from './compile.ts'
import { TEMPORAL } from './random-patterns.ts'

/** A whole number is Java's long, and any other its double. */
export function toField(value) {
  if (value instanceof Date) return `T${+value}`
  if (Array.isArray(value)) return `A${value}`
  if (typeof value === 'string') return `S${value}`
  if (value === null) return 'N'
  if (Object.is(value, -0)) return 'D-0'
  return `${Number.isSafeInteger(value) || typeof value === 'bigint' ? 'L' : 'D'}${value}`
}

/** Newer locale data has a narrow space before PM, which V8 writes as a usual one. */
export const withUsualSpaces = (text) => text?.replace(/\u202F(?=\p{L})/gu, ' ')

/**
 * Formats each `{ pattern, args, locale, timeZone }` with a JDK, with a compiled function and with
 * `formatMessage`. Returns the cases where they differ, and how many the JDK rejects. JDK 17 may
 * differ where `check` says so: those cases are `foretold`.
 */
export function compareWithJdk(cases, java = 'java') {
  const answers = askJdk(
    'Format.java',
    cases.map(({ pattern, args, locale = 'en', timeZone = 'UTC' }) => [
      pattern,
      locale,
      timeZone,
      ...args.map((value, i) =>
        i === TEMPORAL && value instanceof Date ? `Z${+value}` : toField(value),
      ),
    ]),
    { java },
  )
  const [differences, foretold] = [[], []]
  for (const [i, { pattern, args, locale = 'en', timeZone = 'UTC' }] of cases.entries()) {
    const [verdict, text] = answers[i]
    const { format, problem, remarks } = compile(pattern, { locale, timeZone })
    const compiled = format(...args)
    const interpreted = formatMessage(pattern, args, { locale, timeZone })
    const isSame =
      verdict === (problem ? 'invalid' : 'valid') &&
      compiled === interpreted &&
      (verdict === 'invalid' || withUsualSpaces(text) === withUsualSpaces(compiled))
    const group = java === 'java' && remarks.length > 0 ? foretold : differences
    if (!isSame)
      group.push({ pattern, args, locale, timeZone, verdict, text, compiled, interpreted })
  }
  return {
    differences,
    foretold,
    rejected: answers.filter(([verdict]) => verdict === 'invalid').length,
  }
}
