import { leavesOf, toValue } from '@propkit/core/settings'
import type { Model } from '../compile/analyze.ts'
import { hasLoneSurrogate } from './names.ts'

/** The module as JSON, where a host would make of that the exports that JavaScript gives. */
export function emitJson({ tree, messages, loader, options }: Model): string | undefined {
  if (messages || loader || options.objectExport || options.namedExports === false) return undefined
  if (tree.children.has('then') || tree.children.has('__esModule')) return undefined
  for (const { value, entry } of leavesOf(tree)) {
    const fits =
      typeof value === 'string' ? !hasLoneSurrogate(value) : Number.isFinite(Number(value))
    if (!fits || hasLoneSurrogate(entry.key)) return undefined
  }
  return JSON.stringify(toValue(tree))
}
