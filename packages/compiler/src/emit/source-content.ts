import { leavesOf, type Source } from '@propkit/core'
import type { Model } from '../compile/analyze.ts'

/**
 * The text of a source for the source map, which is published with the bundle. Where options can
 * leave keys out, it holds only the entries that the module does, each in its place. A map cannot
 * simply go without the text: hosts would then read it from the disk.
 */
export function publishableText(source: Source, { options, tree }: Model): string {
  const { pick, omit, dialect = 'java' } = options
  if (pick === undefined && omit === undefined && dialect === 'java') return source.text

  const kept = Array.from(leavesOf(tree), ({ entry }) => entry).filter(
    (entry) => entry.source === source,
  )
  let text = ''
  let copied = 0
  for (const { start, end } of kept.sort((a, b) => a.start - b.start)) {
    if (start < copied) continue
    const gap = source.text.slice(copied, start)
    text +=
      gap.replace(/[^\r\n]*(\r\n?|\n)/g, '\n').replace(/[^\n]/g, ' ') +
      source.text.slice(start, end)
    copied = end
  }
  return text
}
