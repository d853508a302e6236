import type { Tree } from '@propkit/core/settings'
import type { Model } from '../compile/analyze.ts'
import type { FileOptions } from '../options/types.ts'
import { emitWhole, type Module, type Target } from './module.ts'
import { hasLoneSurrogate } from './names.ts'
import { escape } from './quote.ts'

/** How a module with these keys is made from its JSON, where that is the better way. */
export function jsonFormOf(
  keys: { has(key: string): boolean },
  options: FileOptions,
  target: Target,
): ((json: string) => Module) | undefined {
  if (options.namedExports === false) return (json) => emitWhole(json, options, target)
  // A host would export these keys by name too.
  const isExact = !options.objectExport && !keys.has('then') && !keys.has('__esModule')
  return target.prefersJson && isExact
    ? (code) => ({ code, language: 'json', map: undefined })
    : undefined
}

/** The module as JSON, unless it holds what JSON cannot: a function, NaN, or half a character. */
export function toJson({ tree, messages, loader }: Model): string | undefined {
  if (messages || loader) return undefined
  // Joined once, since to concatenate them would make several more strings of each.
  const parts: string[] = []
  let fits = true
  const printText = (before: string, text: string, after: string): void => {
    const escaped = escape(text)
    if (escaped !== text && hasLoneSurrogate(text)) fits = false
    parts.push(before, escaped, after)
  }
  const print = (node: Tree): void => {
    if (node.kind === 'leaf') {
      if (typeof node.value === 'string') return printText('"', node.value, '"')
      fits &&= Number.isFinite(Number(node.value))
      parts.push(String(node.value))
    } else if (node.kind === 'list') {
      const start = parts.push('[')
      for (const item of node.items) {
        if (parts.length > start) parts.push(',')
        print(item)
      }
      parts.push(']')
    } else {
      const start = parts.push('{')
      node.children.forEach((child, key) => {
        printText(parts.length > start ? ',"' : '"', key, '":')
        print(child)
      })
      parts.push('}')
    }
  }
  print(tree)
  return fits ? parts.join('') : undefined
}
