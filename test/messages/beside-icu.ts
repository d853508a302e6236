import { askJdk } from '../jdk/oracle.ts'
import { toField, withUsualSpaces } from './beside-jdk.ts'
import { compile } from './compile.ts'

/**
 * Formats each `{ pattern, args, locale, timeZone }` with ICU4J, with a compiled function and with
 * the run-time formatter. Returns the cases where they differ, how many ICU rejects, and how many
 * it takes but a finding puts beyond Intl.
 */
export function compareWithIcu(cases, classPath) {
  const questions = cases.map(({ pattern, args, locale, timeZone = 'UTC' }) => [
    pattern,
    locale,
    timeZone,
    ...Object.entries(args).flatMap(([name, value]) => [name, toField(value)]),
  ])
  const answers = askJdk('IcuFormat.java', questions, { classPath })
  const result = { differences: [], rejected: 0, beyondIntl: 0 }
  for (const [i, call] of cases.entries()) {
    const [verdict, text] = answers[i]
    const { format, run, problem } = compile(call.pattern, { ...call, syntax: 'icu' })
    const compiled = format(call.args)
    const isSame =
      withUsualSpaces(text) === withUsualSpaces(compiled) && compiled === run(call.args)
    // ICU finds an unknown letter in a date pattern only when it comes to format one.
    const isInvalid = verdict === 'invalid' || problem?.message.includes('means nothing in a date')
    if (problem && isInvalid) result.rejected++
    else if (problem?.message.includes('Intl has nothing for')) result.beyondIntl++
    else if (problem || !isSame)
      result.differences.push({ ...call, verdict, text, compiled, problem })
  }
  return result
}
