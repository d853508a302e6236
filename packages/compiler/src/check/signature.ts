import { type ArgumentKind, argumentsOf, type Part } from '@propkit/core/messages'

/** What a message does with its arguments, each known by its index or name. */
export interface Signature {
  kinds: ReadonlyMap<string, ArgumentKind>
  /** Those that appear in the text. The rest only choose between branches. */
  shown: ReadonlySet<string>
}

export function signatureOf(parts: Part[]): Signature {
  const used = argumentsOf(parts)
  return {
    kinds: new Map(used.map(({ name, kind }) => [`${name}`, kind])),
    shown: new Set(used.filter(({ isShown }) => isShown).map(({ name }) => `${name}`)),
  }
}

/** For a value that something else fills in, so that nothing is known of its quoting or formats. */
export function looseSignature(value: string): Signature {
  const indexes = value.match(/(?<=\{)\d+(?=[,}])/g) ?? []
  return { kinds: new Map(indexes.map((index) => [index, 'text'])), shown: new Set(indexes) }
}
