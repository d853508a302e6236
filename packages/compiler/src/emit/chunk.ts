import { type Branch, leavesOf } from '@propkit/core/settings'
import * as runtime from '@propkit/core/runtime'
import type { Content, Model } from '../model.ts'
import type { Output } from './output.ts'
import { printValue } from './values.ts'

/**
 * A chunk is a function of the locale, since `de-AT` and `de-CH` may share a text but no number
 * format. It is handed its helpers, so it imports nothing, and no change to an app renames it.
 */
export function printChunk(out: Output, model: Model, before: string, after: string): void {
  printValue(out, model, `${before}(locale, rt) => (`, awaitable(model), `)${after}`)
}

/** The names of the helpers that a chunk calls. */
export function helpersOf({ tree, messages }: Content): string[] {
  if (!messages) return []
  const names = new Set<string>()
  for (const leaf of leavesOf(tree))
    for (const [, name] of messages.get(leaf)!.code.matchAll(/\brt\.(\w+)/g)) names.add(name!)
  // A message's own text may look like such a call.
  return [...names].filter((name) => Object.hasOwn(runtime, name))
}

/** No promise can hold an object with a function named `then`. */
export function hasThenFunction({ tree, messages }: Content): boolean {
  return messages !== undefined && tree.children.get('then')?.kind === 'leaf'
}

function awaitable(content: Content): Branch {
  const { tree } = content
  if (!hasThenFunction(content)) return tree
  return { kind: 'branch', children: new Map([...tree.children].filter(([key]) => key !== 'then')) }
}
