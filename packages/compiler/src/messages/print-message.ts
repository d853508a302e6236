import {
  argumentsOf,
  type ArgumentName,
  firstNumberedField,
  type Message,
  type Part,
} from '@propkit/core/messages'
import { numbered } from '@propkit/core/runtime'
import { quote } from '../emit/quote.ts'
import { branch, join, literal, literals, type Piece } from './expression.ts'
import { NAMED_PARAMETERS, parametersOf } from './parameters.ts'

export interface CompiledMessage {
  /** An arrow function in ES2020. Its free variables are `locale` and the runtime, `rt`. */
  code: string
  /** Its parameter list in TypeScript, without the parentheses. */
  parameters: string
  /** Set where the function always returns this one string. */
  text?: string
}

/** Prints the function that gives what `runMessage` gives. */
export function printMessage(message: Message): CompiledMessage {
  const { parts, unformatted } = message
  if (parts.every((part) => typeof part === 'string')) {
    const text = parts.join('')
    if ((unformatted ?? text) === text)
      return { code: `() => ${quote(text)}`, parameters: '', text }
  }
  return { code: functionOf(message), parameters: parametersOf(message) }
}

function functionOf(message: Message): string {
  const { parts, passing, unformatted } = message
  const bodyWith = (read: (name: ArgumentName) => string): string =>
    join(parts.map((part) => pieceOf(part, read)))
  const field = (name: ArgumentName): string => `a[${literal(name)}]`

  if (passing === 'object') return `(a = {}) => ${bodyWith(() => 'a')}`
  if (passing === 'fields') {
    const first = firstNumberedField(message)
    return first === undefined
      ? `(a = {}) => ${bodyWith(field)}`
      : `(...a) => (a = ${literal(numbered)}(a, ${first}), ${bodyWith(field)})`
  }
  if (unformatted !== undefined)
    return `(...a) => a.length ? ${bodyWith(field)} : ${quote(unformatted)}`

  const count = argumentsOf(parts).reduce((most, { name }) => Math.max(most, Number(name) + 1), 0)
  if (count > NAMED_PARAMETERS) return `(...a) => ${bodyWith(field)}`
  const names = Array.from({ length: count }, (_, index) => `a${index}`)
  return `(${names.join(', ')}) => ${bodyWith((index) => `a${index}`)}`
}

function pieceOf(part: Part, read: (name: ArgumentName) => string): Piece {
  if (typeof part === 'string') return part
  const { name, helper, operands, branches, fixed } = part
  const cases = branches?.map((parts) => branch(parts.map((inner) => pieceOf(inner, read))))
  const args = [
    'locale',
    fixed ? `{ ...a, ...${literal(fixed)} }` : read(name),
    literal(name),
    ...(cases ? [`[${cases.join(', ')}]`] : []),
    ...literals(operands),
  ]
  return { code: `${literal(helper)}(${args.join(', ')})` }
}
