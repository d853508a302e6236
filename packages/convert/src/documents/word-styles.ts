import type { Block } from './outline.ts'

export interface Paragraph {
  text: string
  /** The style's name. Built-in styles have their English one in every language's Word. */
  style: string
  /** From 1 in a list item. */
  depth: number
}

/** Adds what a paragraph of a Word file, new or old, stands for. */
export function addParagraph(blocks: Block[], { text, style, depth }: Paragraph): void {
  const level = /^heading ?(\d)$/i.exec(style)?.[1] ?? (/^title$/i.test(style) ? 0 : undefined)
  const above = blocks.at(-1)
  if (text.trim() === '') return
  if (level !== undefined)
    blocks.push({ kind: 'heading', level: Number(level), text: text.trim(), start: 0 })
  else if (/^definition term$/i.test(style))
    blocks.push({ kind: 'pair', label: text, value: '', start: 0 })
  else if (/^definition$/i.test(style) && above?.kind === 'pair')
    above.value = `${above.value}\n${text}`.trim()
  else if (/^source code$/i.test(style)) blocks.push({ kind: 'code', language: '', text, start: 0 })
  else
    blocks.push({
      kind: 'text',
      text,
      depth: depth || Number(/^list (bullet|number)/i.test(style)),
      start: 0,
    })
}
