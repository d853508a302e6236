import { type ArgumentName, asText } from './as-text.ts'
import { calendarOf } from './calendar.ts'
import { dateFormat, timeOf } from './date.ts'
import { digitsOf, localDigits } from './symbols.ts'
import { weekRulesOf } from './week.ts'

const DAY = 86_400_000

/** An instant as a reader sees it. */
export interface Moment {
  locale: string
  time: number
  timeZone: string | undefined
  /** A date whose UTC fields are the reader's calendar and clock. */
  clock: Date
}

/** `{0,date,yyyy-MM-dd}`. `write` joins the fields, with the helpers below. */
export function datePattern(
  locale: string,
  value: unknown,
  name: ArgumentName,
  write: (moment: Moment) => string,
  timeZone?: string,
): string {
  const time = timeOf(value)
  if (Number.isNaN(time)) return asText(value, name)
  return write({ locale, time, timeZone, clock: new Date(time + offsetAt(time, timeZone)) })
}

/** How far a zone's clocks are ahead of UTC, in milliseconds. */
function offsetAt(time: number, timeZone: string | undefined): number {
  const text = dateFormat('en', { timeZone, timeZoneName: 'longOffset' }).format(time)
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT(.)(\d+):(\d+)(?::(\d+))?/.exec(text) ?? []
  return (sign === '+' ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds)
}

function padded({ locale }: Moment, value: number, width: number): string {
  return localDigits(`${value}`.padStart(width, '0'), digitsOf(locale))
}

function year(moment: Moment, value: number, width: number): string {
  return padded(moment, width === 2 ? value % 100 : value, width)
}

function dayOfYear(clock: Date): number {
  return (+clock - new Date(clock).setUTCMonth(0, 1)) / DAY + 1
}

/** A field of `SimpleDateFormat` that is a number. */
export function dateNumber(moment: Moment, letter: string, width: number): string {
  const { clock } = moment
  const fullYear = clock.getUTCFullYear() + (calendarOf(moment.locale) === 'buddhist' ? 543 : 0)
  if (letter === 'y') return year(moment, fullYear > 0 ? fullYear : 1 - fullYear, width)
  const hour = clock.getUTCHours()
  const fields: Record<string, number> = {
    M: clock.getUTCMonth() + 1,
    d: clock.getUTCDate(),
    D: dayOfYear(clock),
    F: Math.ceil(clock.getUTCDate() / 7),
    u: clock.getUTCDay() || 7,
    H: hour,
    k: hour || 24,
    K: hour % 12,
    h: hour % 12 || 12,
    m: clock.getUTCMinutes(),
    s: clock.getUTCSeconds(),
    S: clock.getUTCMilliseconds(),
  }
  return padded(moment, fields[letter]!, width)
}

/** A field that is a word: `G`, `MMM`, `LLL`, `E`, `a` or `z`. */
export function dateName(
  { locale, time, timeZone }: Moment,
  letter: string,
  width: number,
): string {
  const length = width < 4 ? 'short' : 'long'
  // Many languages inflect a name inside a date, so each is asked for with its neighbours.
  const requests: Record<string, [string, Intl.DateTimeFormatOptions]> = {
    G: ['era', { era: 'short' }],
    M: ['month', { month: length, day: 'numeric' }],
    L: ['month', { month: length }],
    E: ['weekday', { weekday: length, month: 'long', day: 'numeric' }],
    a: ['dayPeriod', { hour: 'numeric', hour12: true }],
    z: ['timeZoneName', { timeZoneName: length }],
  }
  const [type, options] = requests[letter]!
  const format = dateFormat(locale, { ...options, timeZone })
  if (letter === 'L') return format.format(time)
  const name = format.formatToParts(time).find((part) => part.type === type)?.value ?? ''
  // Where a date has its month as a number (3月4日), the name is the one that stands alone.
  return letter === 'M' && !/\p{L}/u.test(name)
    ? dateFormat(locale, { month: length, timeZone }).format(time)
    : name
}

/** `w`, `W` and `Y`: the week of the year, the week of the month, and the year of the week. */
export function weekNumber(moment: Moment, letter: string, width: number): string {
  const { clock, locale } = moment
  const { firstDay, minimalDays } = weekRulesOf(locale)
  // A week belongs to the year or month that has this day of it.
  const toDecidingDay = 7 - minimalDays - ((clock.getUTCDay() - firstDay + 7) % 7)
  const deciding = new Date(+clock + toDecidingDay * DAY)
  if (letter === 'Y') return year(moment, deciding.getUTCFullYear(), width)
  const day = letter === 'w' ? dayOfYear(deciding) : clock.getUTCDate() + toDecidingDay
  return padded(moment, Math.floor((day + 6) / 7), width)
}

/** `Z` (+0100), and `X`, `XX` and `XXX` (+01, +0100, +01:00, or Z). */
export function zoneOffset({ clock, time }: Moment, letter: string, width: number): string {
  const offset = +clock - time
  if (letter === 'X' && !offset) return 'Z'
  const [hours, minutes] = new Date(Math.abs(offset)).toISOString().slice(11).split(':')
  const rest = letter === 'Z' || width === 2 ? minutes : width === 3 ? `:${minutes}` : ''
  return (offset < 0 ? '-' : '+') + hours + rest
}
