import type { ArgumentKind, DateField, Format, Problem } from '@propkit/core/messages'
import { quote } from '../emit/quote.ts'

export interface Compilation {
  code: string
  parameters: string
  problem?: Problem
}

/** A piece of a message: text, or the code that computes it. */
export type Piece = string | { code: string }

/** An argument: the code that reads it, and its index or name. */
export interface Argument {
  value: string
  name: number | string
}

export const TYPE_OF_KIND: Record<ArgumentKind, string> = {
  text: 'string | number | Date',
  date: 'Date | number',
  number: 'number',
}

export function constant(text: string): Compilation {
  return { code: `() => ${quote(text)}`, parameters: '' }
}

/** One expression for the pieces. A template stays flat, however many there are. */
export function join(pieces: Piece[]): string {
  const [only = ''] = pieces
  if (pieces.length < 2) return typeof only === 'string' ? quote(only) : only.code
  const inTemplate = (piece: Piece): string =>
    typeof piece === 'string'
      ? quote(piece)
          .slice(1, -1)
          .replace(/`|\$(?={)/g, '\\$&')
      : `\${${piece.code}}`
  return `\`${pieces.map(inTemplate).join('')}\``
}

/** The runtime's `Branch`: what has arguments is computed only if it is chosen. */
export function branch(pieces: Piece[]): string {
  return pieces.every((piece) => typeof piece === 'string') ? join(pieces) : `() => ${join(pieces)}`
}

/** A call of a runtime helper, without the optional arguments that end it. */
export function call(helper: string, ...args: (string | undefined)[]): { code: string } {
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1)
  return { code: `rt.${helper}(${given.map((arg) => arg ?? 'void 0').join(', ')})` }
}

/** The code for plain data whose keys are identifiers. */
export function literal(value: unknown): string | undefined {
  if (value === undefined) return undefined
  if (typeof value === 'string') return quote(value)
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`
  if (typeof value === 'object') {
    const fields = Object.entries(value!).filter(([, field]) => field !== undefined)
    return `{ ${fields.map(([key, field]) => `${key}: ${literal(field)}`).join(', ')} }`
  }
  // `Infinity` and `NaN` are names, which the module around the message could hide.
  if (typeof value === 'number' && !Number.isFinite(value)) return `${Math.sign(value) || 0} / 0`
  return String(value)
}

/** Writes an argument in any of Java's formats but `choice`. */
export function formatted(
  format: Exclude<Format, { type: 'choice' }>,
  { value, name }: Argument,
  timeZone: string | undefined,
): Piece {
  const helper = (...more: (string | undefined)[]): Piece =>
    call(format.type, 'locale', value, literal(name), ...more)
  switch (format.type) {
    case 'plain':
      return helper(literal(timeZone))
    case 'numberPattern':
    case 'currencyPattern':
      return helper(literal(format.layout))
    case 'date':
      return helper(literal({ ...format.options, timeZone }))
    case 'datePattern':
      return helper(`(t) => ${join(format.fields.map(dateField))}`, literal(timeZone))
    default:
      return helper()
  }
}

function dateField(field: string | DateField): Piece {
  if (typeof field === 'string') return field
  return call(field.type, 't', quote(field.letter), `${field.width}`)
}
