import {
  argumentsOf,
  hasPlaceholder,
  type MessageArgument,
  parseMessage,
  type Part,
} from '@propkit/core/messages'
import { quote } from '../emit/quote.ts'
import {
  branch,
  call,
  type Compilation,
  constant,
  formatted,
  join,
  literal,
  type Piece,
  TYPE_OF_KIND,
} from './expression.ts'

/** Later arguments are read from a rest parameter, so that `{9999}` costs no more than `{0}`. */
const NAMED_PARAMETERS = 32

export function compileJava(pattern: string, timeZone: string | undefined): Compilation {
  const { parts, problem } = parseMessage(pattern)
  const used = argumentsOf(parts)

  const toPiece = (part: Part): Piece => {
    if (typeof part === 'string') return part
    const { index } = part
    const value = index < NAMED_PARAMETERS ? `a${index}` : `rest[${index - NAMED_PARAMETERS}]`
    if (part.type !== 'choice') return formatted(part, { value, name: index }, timeZone)
    const branches = part.branches.map((inner) => branch(inner.map(toPiece)))
    return call('choice', value, `${index}`, literal(part.limits), `[${branches.join(', ')}]`)
  }

  const { names, types } = parametersFor(used)
  return { code: `(${names}) => ${join(parts.map(toPiece))}`, parameters: types, problem }
}

/** Spring hands a message to `MessageFormat` only when it is given arguments. */
export function compileSpring(pattern: string, timeZone: string | undefined): Compilation {
  if (!hasPlaceholder(pattern)) return constant(pattern)
  const compiled = compileJava(pattern, timeZone)
  if (compiled.parameters || compiled.problem) return compiled
  // Every placeholder is quoted, as in `l'avis de {0}`, so only the call tells which way it goes.
  const unquoted = parseMessage(pattern).parts.join('')
  return {
    code: `(...a) => a.length ? ${quote(unquoted)} : ${quote(pattern)}`,
    parameters: '',
  }
}

function parametersFor(used: MessageArgument[]): { names: string; types: string } {
  const count = (used.at(-1)?.index ?? -1) + 1
  const names: string[] = []
  const types: string[] = []
  for (let index = 0; index < Math.min(count, NAMED_PARAMETERS); index++) {
    const kind = used.find((argument) => argument.index === index)?.kind
    names.push(`a${index}`)
    types.push(`arg${index}: ${kind ? TYPE_OF_KIND[kind] : 'unknown'}`)
  }
  if (count > NAMED_PARAMETERS) {
    names.push('...rest')
    types.push('...rest: unknown[]')
  }
  return { names: names.join(', '), types: types.join(', ') }
}
