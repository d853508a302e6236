import { type Branch, type Leaf, leavesOf, type List, matchKeys } from '@propkit/core/settings'
import type { FileOptions } from '../options/types.ts'
import type { UsageIndex } from './usage.ts'

/** A value that is kept or dropped as one, and the steps that lead to it. */
export interface Value {
  path: string[]
  node: Leaf | List
}

/** A run-time library finds `item_one` under `item`, also where propkit compiles no message. */
const PLURAL_SUFFIX = /(_ordinal)?_(zero|one|two|few|many|other|plural)$/

/** The values of a tree that no source names, and that `prune.keep` does not keep. */
export function unusedValues(tree: Branch, usage: UsageIndex, options: FileOptions): Value[] {
  const { nested, prune } = options
  const separator = typeof nested === 'string' ? nested : '.'
  const isKept = matchKeys((typeof prune === 'object' && prune.keep) || [])
  const isNamed = (key: string) =>
    usage.names(key) || usage.names(key.replace(PLURAL_SUFFIX, '')) || isKept(key)

  const unused: Value[] = []
  const visit = (branch: Branch, above: string[], isReached: boolean): void => {
    for (const [step, node] of branch.children) {
      const path = [...above, step]
      const name = path.join(separator)
      const reaches = isReached && usage.names(step)
      if (node.kind !== 'branch') {
        const isUsed = reaches || isNamed(name) || keysOf(node).some(isNamed)
        if (!isUsed) unused.push({ path, node })
      } else if (!(reaches && usage.usesWhole(step)) && !usage.usesWhole(name)) {
        visit(node, path, reaches)
      }
    }
  }
  visit(tree, [], true)
  return unused
}

/** The keys as the file has them, which shaping may have spelled another way. */
function keysOf(node: Leaf | List): string[] {
  return leavesOf(node).map(({ entry }) => entry.key)
}
