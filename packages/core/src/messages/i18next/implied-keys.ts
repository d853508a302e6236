import { type Nesting, readPattern } from './parse.ts'
import { variantsOf } from './suffixes.ts'

/** For a name, the keys of its variants and the names that its own text nests. */
export function impliedByI18next(texts: ReadonlyMap<string, string>): (name: string) => string[] {
  const names = variantsOf(texts.keys())
  const targetsOf = ({ key }: Nesting): string[] => {
    const [start] = key
    if (typeof start !== 'string') return []
    return key.length === 1 ? [start] : [...names.keys()].filter((name) => name.startsWith(start))
  }
  return (name) => {
    const { plurals = [], contexts = [] } = names.get(name) ?? {}
    const nested = readPattern(texts.get(name) ?? '').tokens.flatMap((token) =>
      typeof token === 'object' && 'key' in token ? targetsOf(token) : [],
    )
    return [...[...plurals, ...contexts].map((suffix) => `${name}_${suffix}`), ...nested]
  }
}
