import { parseMessage } from './parse-message.ts'
import type { Part } from './parts.ts'

/** `text` takes anything, `date` a date or its milliseconds, and `number` only a number. */
export type ArgumentKind = 'text' | 'date' | 'number'

export interface MessageArgument {
  index: number
  kind: ArgumentKind
}

/** The arguments of a `MessageFormat` pattern, by rising index. One that Java rejects has none. */
export function listArguments(pattern: string): MessageArgument[] {
  return argumentsOf(parseMessage(pattern).parts)
}

export function argumentsOf(parts: Part[]): MessageArgument[] {
  const kinds = new Map<number, ArgumentKind>()
  const visit = (part: Part): void => {
    if (typeof part === 'string') return
    kinds.set(part.index, narrowerKind(kinds.get(part.index), kindOf(part.type)))
    if (part.type === 'choice') part.branches.flat().forEach(visit)
  }
  parts.forEach(visit)
  return Array.from(kinds, ([index, kind]) => ({ index, kind })).sort((a, b) => a.index - b.index)
}

/** The kind of an argument that is used in two ways. */
export function narrowerKind(known: ArgumentKind | undefined, next: ArgumentKind): ArgumentKind {
  return known === 'number' || (known && next === 'text') ? known : next
}

/** What the runtime helper of this name takes. */
export function kindOf(type: string): ArgumentKind {
  if (type === 'plain' || type === 'select') return 'text'
  return type === 'date' || type === 'datePattern' ? 'date' : 'number'
}
