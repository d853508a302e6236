import { type ArgumentKind, kindOf, narrowerKind } from '@propkit/core/messages'
import { quote } from '../emit/quote.ts'
import {
  branch,
  call,
  type Compilation,
  formatted,
  join,
  literal,
  type Piece,
  TYPE_OF_KIND,
} from './expression.ts'
import { type IcuPart, parseIcu } from './parse-icu.ts'

export function compileIcu(
  pattern: string,
  timeZone: string | undefined,
  language?: string,
): Compilation {
  const { parts, problem } = parseIcu(pattern)
  const selectors = new Set<string>()

  // Written plainly, a key `__proto__` would set the prototype.
  const keyOf = (key: string): string => (key === '__proto__' ? `[${quote(key)}]` : quote(key))
  const toCases = (cases: [string, IcuPart[]][]): string =>
    `{ ${cases.map(([key, inner]) => `${keyOf(key)}: ${branch(inner.map(toPiece))}`).join(', ')} }`
  const toPiece = (part: IcuPart): Piece => {
    if (typeof part === 'string') return part
    const { name } = part
    const value = `a[${quote(name)}]`
    switch (part.type) {
      case 'select':
        selectors.add(name)
        return call('select', value, toCases(part.cases))
      case 'plural': {
        const more = [part.offset || undefined, part.ordinal ? 'ordinal' : undefined]
        return call(
          'plural',
          literal(language) ?? 'locale',
          value,
          toCases(part.cases),
          ...more.map(literal),
        )
      }
      case 'icuNumber': {
        const more = [name, part.options, part.offset, part.scale]
        return call('icuNumber', 'locale', value, ...more.map(literal))
      }
      default:
        return formatted(part, { value, name }, timeZone)
    }
  }

  const body = join(parts.map(toPiece))
  const fields = Array.from(icuArguments(parts), ([name, kind]) => {
    const type = kind === 'text' && selectors.has(name) ? 'string' : TYPE_OF_KIND[kind]
    return `${/^[a-z_]\w*$/i.test(name) ? name : quote(name)}: ${type}`
  })
  return fields.length > 0
    ? { code: `(a = {}) => ${body}`, parameters: `args: { ${fields.join('; ')} }` }
    : { code: `() => ${body}`, parameters: '', problem }
}

/** The kind of each argument, in the order of first use. */
export function icuArguments(parts: IcuPart[]): Map<string, ArgumentKind> {
  const kinds = new Map<string, ArgumentKind>()
  const visit = (part: IcuPart): void => {
    if (typeof part === 'string') return
    kinds.set(part.name, narrowerKind(kinds.get(part.name), kindOf(part.type)))
    if ('cases' in part) for (const [, inner] of part.cases) inner.forEach(visit)
  }
  parts.forEach(visit)
  return kinds
}
