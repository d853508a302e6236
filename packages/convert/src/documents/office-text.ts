import type { XmlElement } from '@rgrove/parse-xml'
import { childrenOf, findAll, localName } from '../xml-tree.ts'

const CHARACTERS: Record<string, string> = { br: '\n', cr: '\n', tab: '\t', noBreakHyphen: '-' }

/** Formatting, deleted text, and the second copy that a drawing has for old readers. */
const UNSEEN = ['pPr', 'rPr', 'del', 'moveFrom', 'Fallback', 'txbxContent']

/** The text of a paragraph. Word and PowerPoint name its parts alike. */
export function textOfParagraph(element: XmlElement): string {
  const pieces = childrenOf(element).map((child) => {
    const name = localName(child)
    if (name === 't') return child.text
    if (Object.hasOwn(CHARACTERS, name)) return CHARACTERS[name]
    return UNSEEN.includes(name) ? '' : textOfParagraph(child)
  })
  return pieces.join('')
}

export function textOfParagraphs(element: XmlElement | undefined): string {
  return findAll(element, 'p').map(textOfParagraph).join('\n').trim()
}

export function rowsOf(table: XmlElement): string[][] {
  return findAll(table, 'tr').map((row) => findAll(row, 'tc').map(textOfParagraphs))
}
