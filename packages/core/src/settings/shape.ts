import type { Report } from '../diagnostics/diagnostic.ts'
import type { Entry } from '../read/entries.ts'
import type { ShapeOptions } from './options.ts'
import type { Branch, Tree } from './tree.ts'

/** Arranges entries as the options ask. */
export function shape(
  entries: ReadonlyMap<string, Entry>,
  _options: ShapeOptions,
  _report: Report,
): Branch {
  const children = new Map<string, Tree>()
  for (const [key, entry] of entries) children.set(key, { kind: 'leaf', value: entry.value, entry })
  return { kind: 'branch', children }
}
