import type { Settings } from '../format.ts'
import { keyOf, splitQuoted } from './labels.ts'
import type { Block } from './outline.ts'

interface Section {
  level: number
  /** What its keys start with. */
  prefix: string
  /** How many paragraphs and items it has had. */
  counts: { paragraph: number; item: number }
}

/**
 * Gives each heading, paragraph and list item a key below those of its headings: `mail.title`,
 * `mail.paragraph1`, `mail.item1`. Tables and the like keep their own keys, below the same headings.
 */
export function withProse(blocks: Block[], { delimiter }: Settings): Block[] {
  const join = (...steps: string[]) => steps.filter(Boolean).join(delimiter)
  const taken = new Set<string>()
  const repeats = new Map<string, number>()
  /** The sections that are open, outermost first. */
  let sections = [sectionOf(0, '')]

  /** The second section called Usage is `usage.2`. */
  function unique(name: string): string {
    let prefix = name
    let number = repeats.get(name) ?? 1
    while (taken.has(prefix)) prefix = join(name, String(++number))
    repeats.set(name, number)
    taken.add(prefix)
    return prefix
  }

  function fromHeading({ level, text, start }: Block & { kind: 'heading' }): Block[] {
    if (level === 0) return [{ kind: 'entry', key: join('document', 'title'), value: text, start }]
    sections = sections.filter((section) => section.level < level)
    const prefix = unique(join(sections.at(-1)!.prefix, keyOf(text, delimiter) || 'section'))
    sections.push(sectionOf(level, prefix))
    return [
      { kind: 'scope', prefix, start },
      { kind: 'entry', key: join(prefix, 'title'), value: text, start },
    ]
  }

  function fromText(text: string, isItem: boolean, start: number): Block[] {
    const value = text.trim()
    if (value === '') return []
    const { prefix, counts } = sections.at(-1)!
    const name = isItem ? 'item' : 'paragraph'
    return [{ kind: 'entry', key: join(prefix, `${name}${++counts[name]}`), value, start }]
  }

  return blocks.flatMap((block): Block[] => {
    switch (block.kind) {
      case 'scope':
        sections = [sectionOf(0, block.prefix)]
        return [block]
      case 'heading':
        return block.text ? fromHeading(block) : []
      case 'text': {
        const isItem = Boolean(block.depth)
        const hasOwnKey = block.isData || (isItem && splitQuoted(block.text.trim()))
        return hasOwnKey ? [block] : fromText(block.text, isItem, block.start)
      }
      case 'table': {
        // A row of one cell is a title or a box of text.
        const boxes = block.rows.filter((row) => row.length === 1).flat()
        const rows = block.rows.filter((row) => row.length > 1)
        return [...boxes.flatMap((text) => fromText(text, false, block.start)), { ...block, rows }]
      }
      default:
        return [block]
    }
  })
}

/** What a line end inside a paragraph becomes. Prose flows on, but a line may be a setting of its own. */
export function wrapOf({ prose }: Settings): string {
  return prose ? ' ' : '\n'
}

function sectionOf(level: number, prefix: string): Section {
  return { level, prefix, counts: { paragraph: 0, item: 0 } }
}
