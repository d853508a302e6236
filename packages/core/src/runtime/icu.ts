import { type ArgumentName, asText } from './as-text.ts'
import { cached } from './cache.ts'
import { type Branch, textOf } from './choice.ts'
import { isNumeric } from './number.ts'

type Cases = Record<string, Branch>

function caseOf(cases: Cases, key: string): Branch | undefined {
  return Object.prototype.hasOwnProperty.call(cases, key) ? cases[key] : undefined
}

/** `{name, select, …}` */
export function select(value: unknown, cases: Cases): string {
  return textOf(caseOf(cases, `${value}`) ?? cases.other!)
}

/** `{count, plural, …}` and `{place, selectordinal, …}`. An exact case is matched before the offset. */
export function plural(
  locale: string,
  value: unknown,
  cases: Cases,
  offset = 0,
  type: Intl.PluralRuleType = 'cardinal',
): string {
  const rules = cached(`${locale} ${type}`, () => new Intl.PluralRules(locale, { type }))
  return textOf(cases[`=${value}`] ?? cases[rules.select(Number(value) - offset)] ?? cases.other!)
}

/** `{count, number, …}` and `#`. Like ICU, it rounds half to even. */
export function icuNumber(
  locale: string,
  value: unknown,
  name: ArgumentName,
  options?: Intl.NumberFormatOptions,
  offset = 0,
  scale = 1,
): string {
  if (!isNumeric(value)) return asText(value, name)
  const format = cached(
    `${locale}#${options ? JSON.stringify(options) : ''}`,
    () => new Intl.NumberFormat(locale, { roundingMode: 'halfEven', ...options }),
  )
  return format.format(offset || scale !== 1 ? (Number(value) - offset) * scale : value)
}
