import { type ArgumentName, asText } from './as-text.ts'
import { currencyCodeOf } from './currency-codes.ts'
import { type IcuLayout, padded, patternDigits, piecesOf } from './icu-number-pattern.ts'
import { icuNumberFormat } from './icu-number.ts'
import { isNumeric } from './number.ts'
import { regionOf } from './region.ts'
import { partOf, symbolsOf } from './symbols.ts'

/** `{n, number, ¤#,##0.00}` */
export function icuCurrencyPattern(
  locale: string,
  value: unknown,
  name: ArgumentName,
  layout: IcuLayout,
): string {
  if (!isNumeric(value)) return asText(value, name)
  const format = moneyFormat(locale)
  const usual = symbolsOf(locale)
  const symbols = {
    ...usual,
    decimal: partOf(format, 1, 'decimal') || usual.decimal,
    group: partOf(format, 1000, 'group'),
    currency: partOf(format, 1, 'currency'),
    currencyCode: format.resolvedOptions().currency,
    currencyName: partOf(moneyFormat(locale, 'name'), Number(value), 'currency'),
  }
  const [prefix, body, suffix] = piecesOf(value, withDecimalsOf(locale, layout), symbols)

  // A currency that ends in a letter is set off from the digits.
  const [before = '', after = ''] = (value < 0 && layout.negative) || layout.positive || []
  const gap = (touches: boolean, pair: string): string =>
    touches && /^[^\p{S}\p{Z}]\p{Nd}$/u.test(pair) ? '\xA0' : ''
  const first = gap(/{currency\w*}$/.test(before), prefix.slice(-1) + body.slice(0, 1))
  const second = gap(after.startsWith('{currency'), suffix.slice(0, 1) + body.slice(-1))
  return padded([prefix + first, body, second + suffix], layout)
}

/** The digits that an amount shows, as in `1.50`. */
export function moneyDigits(locale: string, count: number, layout: IcuLayout): string {
  return patternDigits(locale, count, withDecimalsOf(locale, layout))
}

function moneyFormat(locale: string, currencyDisplay?: 'name'): Intl.NumberFormat {
  const currency = currencyCodeOf(regionOf(locale))
  return icuNumberFormat(locale, {
    style: 'currency',
    currency,
    currencyDisplay,
    useGrouping: true,
  })
}

/** The currency decides how many decimals there are, whatever the pattern says. */
function withDecimalsOf(locale: string, layout: IcuLayout): IcuLayout {
  const decimals = moneyFormat(locale).resolvedOptions().maximumFractionDigits
  return { ...layout, minFraction: decimals, maxFraction: decimals }
}
