import { formatMessage } from 'propkit'
import { askJdk } from '../jdk/oracle.ts'
import { compile } from './compile.ts'

/** A whole number is Java's long, and any other its double. */
function toField(value) {
  if (value instanceof Date) return `T${+value}`
  if (typeof value === 'string') return `S${value}`
  if (value === null) return 'N'
  if (Object.is(value, -0)) return 'D-0'
  return `${Number.isSafeInteger(value) || typeof value === 'bigint' ? 'L' : 'D'}${value}`
}

/**
 * Formats each `{ pattern, args, locale, timeZone }` with the JDK, with a compiled function and
 * with `formatMessage`. Returns the cases where they differ, and how many the JDK rejects.
 */
export function compareWithJdk(cases) {
  const answers = askJdk(
    'Format.java',
    cases.map(({ pattern, args, locale = 'en', timeZone = 'UTC' }) => [
      pattern,
      locale,
      timeZone,
      ...args.map(toField),
    ]),
  )
  const differences = cases.flatMap(({ pattern, args, locale = 'en', timeZone = 'UTC' }, i) => {
    const [verdict, java] = answers[i]
    const { format, diagnostics } = compile(pattern, { locale, timeZone })
    const compiled = format(...args)
    const interpreted = formatMessage(pattern, args, { locale, timeZone })
    const same =
      verdict === (diagnostics.length > 0 ? 'invalid' : 'valid') &&
      compiled === interpreted &&
      (verdict === 'invalid' || java === compiled)
    return same ? [] : [{ pattern, args, locale, timeZone, verdict, java, compiled, interpreted }]
  })
  return { differences, rejected: answers.filter(([verdict]) => verdict === 'invalid').length }
}
