import { type ArgumentKind, argumentsOf, type Part } from '@propkit/core/messages'
import { icuArguments } from '../messages/compile-icu.ts'
import type { IcuPart } from '../messages/parse-icu.ts'

/** What a message does with its arguments, each known by its index or name. */
export interface Signature {
  kinds: ReadonlyMap<string, ArgumentKind>
  /** Those that appear in the text. The rest only choose between branches. */
  shown: ReadonlySet<string>
}

export function javaSignature(parts: Part[]): Signature {
  const shownBy = (part: Part): string[] => {
    if (typeof part === 'string') return []
    return part.type === 'choice' ? part.branches.flat().flatMap(shownBy) : [`${part.index}`]
  }
  const kinds = new Map(argumentsOf(parts).map(({ index, kind }) => [`${index}`, kind]))
  return { kinds, shown: new Set(parts.flatMap(shownBy)) }
}

export function icuSignature(parts: IcuPart[]): Signature {
  const shownBy = (part: IcuPart): string[] => {
    if (typeof part === 'string') return []
    return 'cases' in part ? part.cases.flatMap(([, inner]) => inner.flatMap(shownBy)) : [part.name]
  }
  return { kinds: icuArguments(parts), shown: new Set(parts.flatMap(shownBy)) }
}

/** For a value that something else fills in, so that nothing is known of its quoting or formats. */
export function looseSignature(value: string): Signature {
  const indexes = value.match(/(?<=\{)\d+(?=[,}])/g) ?? []
  return { kinds: new Map(indexes.map((index) => [index, 'text'])), shown: new Set(indexes) }
}
