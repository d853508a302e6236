import { leavesOf, type Tree } from '@propkit/core/settings'
import type { Compilation } from '../compile/compile.ts'
import { displayPath } from '../files/paths.ts'
import type { Model } from '../model.ts'
import type { Pass, SourceUsage } from '../usage/reader.ts'
import { unusedValues, type Value } from '../usage/used-values.ts'

/** What a host needs to know of a module that `prune` applies to. */
export interface Pruning {
  /** The files that were read for keys. A new one counts too, so no cache may keep the module. */
  sources: string[]
  /** The line for a build to print. One module of a family has it. */
  summary(): string | undefined
  /** Whether the sources, as a later pass finds them, still name the same keys. */
  isCurrent(pass: Pass): boolean
}

/** The families that each pass has printed a line for. */
const summarized = new WeakMap<Pass, Set<string>>()

export function describePruning(
  compilation: Compilation,
  pass: Pass,
  usageIn: (pass: Pass) => SourceUsage,
): Pruning {
  const model = compilation.model()
  const usage = usageIn(pass)
  const unusedIn = ({ tree, options }: Model, sources = usage) =>
    unusedValues(tree, sources, options)
  const keysOf = (values: Value[]) => JSON.stringify(values.map(({ path }) => path))

  return {
    sources: usage.sources,
    isCurrent: (later) => keysOf(unusedIn(model, usageIn(later))) === keysOf(unusedIn(model)),
    summary() {
      const family = model.base ?? model.file
      const done = summarized.get(pass) ?? new Set()
      if (done.has(family)) return undefined
      summarized.set(pass, done.add(family))

      const all = countKeys([model.tree])
      const kept = all - countKeys(unusedIn(model).map(({ node }) => node))
      const chunks = compilation.chunks()
      const dropped = (chunks.length > 0 ? chunks : [model]).flatMap((each) => unusedIn(each))
      const where = chunks.length > 1 ? ` in ${chunks.length} locales` : ''
      return `${displayPath(family)}: kept ${kept.toLocaleString('en')} of ${all.toLocaleString('en')} keys, and saved ${sizeOf(dropped).toLocaleString('en')} bytes${where}.`
    },
  }
}

function countKeys(trees: Tree[]): number {
  return trees.flatMap((tree) => leavesOf(tree)).length
}

/** The bytes of the keys and the texts of these values, before any compression. */
function sizeOf(values: Value[]): number {
  const texts = values.flatMap(({ path, node }) => [
    path.at(-1),
    ...leavesOf(node).map(({ value }) => value),
  ])
  return Buffer.byteLength(texts.join(''))
}
