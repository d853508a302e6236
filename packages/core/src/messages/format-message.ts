import { type Diagnostic, errorAt, warningAt } from '../diagnostics/diagnostic.ts'
import { throwOnError } from '../diagnostics/properties-error.ts'
import { createSource } from '../read/source.ts'
import { cached } from '../runtime/cache.ts'
import { choice } from '../runtime/choice.ts'
import { currency, currencyPattern } from '../runtime/currency.ts'
import {
  dateName,
  dateNumber,
  datePattern,
  type Moment,
  weekNumber,
  zoneOffset,
} from '../runtime/date-pattern.ts'
import { date } from '../runtime/date.ts'
import { numberPattern } from '../runtime/number-pattern.ts'
import { integer, number, percent } from '../runtime/number.ts'
import { plain } from '../runtime/plain.ts'
import { parseMessage } from './parse-message.ts'
import type { DateField, Part } from './parts.ts'

export interface FormatMessageOptions {
  /** A tag such as `de-AT` or `de_AT`. The default is the runtime's locale. */
  locale?: string
  /** An IANA name such as `Europe/Vienna`. The default is the runtime's zone. */
  timeZone?: string
  /** Takes the `invalid-message` warning for a pattern that Java rejects. */
  onWarning?: (warning: Diagnostic) => void
}

/**
 * Formats a pattern as `java.text.MessageFormat` does. One that Java rejects comes back as written.
 * @throws {PropertiesError} for a pattern nested more than 256 levels deep.
 */
export function formatMessage(
  pattern: string,
  args: readonly unknown[] = [],
  { locale, timeZone, onWarning }: FormatMessageOptions = {},
): string {
  const { parts, problem } = parseMessage(pattern)
  if (problem) {
    const diagnose = problem.code === 'invalid-message' ? warningAt : errorAt
    const report = throwOnError(onWarning)
    report(diagnose(createSource(pattern), problem.at, problem.code, problem.message))
  }
  const tag = locale
    ? locale.replaceAll('_', '-')
    : cached('', () => new Intl.NumberFormat().resolvedOptions().locale)
  return formatParts(parts, args, tag, timeZone)
}

function formatParts(
  parts: Part[],
  args: readonly unknown[],
  locale: string,
  timeZone: string | undefined,
): string {
  const format = (part: Part): string => {
    if (typeof part === 'string') return part
    const { index } = part
    const value = args[index]
    switch (part.type) {
      case 'plain':
        return plain(locale, value, index, timeZone)
      case 'numberPattern':
        return numberPattern(locale, value, index, part.layout)
      case 'currencyPattern':
        return currencyPattern(locale, value, index, part.layout)
      case 'date':
        return date(locale, value, index, { ...part.options, timeZone })
      case 'datePattern':
        return datePattern(locale, value, index, (at) => formatFields(part.fields, at), timeZone)
      case 'choice': {
        const branches = part.branches.map((branch) => () => branch.map(format).join(''))
        return choice(value, index, part.limits, branches)
      }
      default:
        return { number, integer, percent, currency }[part.type](locale, value, index)
    }
  }
  return parts.map(format).join('')
}

function formatFields(fields: (string | DateField)[], moment: Moment): string {
  const helpers = { dateNumber, dateName, weekNumber, zoneOffset }
  return fields
    .map((field) =>
      typeof field === 'string' ? field : helpers[field.type](moment, field.letter, field.width),
    )
    .join('')
}
