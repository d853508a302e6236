import type { Entry } from '../../read/entries.ts'

/**
 * Lays each document over those before it. As when Spring binds a list, a document that gives one,
 * as `list[0]` or as `list`, replaces the whole of it rather than some of its items.
 */
export function mergeDocuments(documents: ReadonlyMap<string, Entry>[]): Map<string, Entry> {
  const merged = new Map<string, Entry>()
  const lists = new Set<string>()
  const lastToGive = new Map<string, number>()

  for (const [rank, document] of documents.entries()) {
    for (const [key, entry] of document) {
      merged.set(key, entry)
      const name = listNameOf(key)
      const startsList = key.startsWith('[0]', name.length)
      if (startsList) lists.add(name)
      if (startsList || name === key) lastToGive.set(name, rank)
    }
  }

  for (const [rank, document] of documents.entries()) {
    for (const [key, entry] of document) {
      const name = listNameOf(key)
      const isReplaced = lists.has(name) && lastToGive.get(name)! > rank
      if (isReplaced && merged.get(key) === entry) merged.delete(key)
    }
  }
  return merged
}

/** The key up to its first index, or the whole of it. */
function listNameOf(key: string): string {
  const index = key.search(/\[\d+\]/)
  return index < 0 ? key : key.slice(0, index)
}
