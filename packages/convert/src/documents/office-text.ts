import type { XmlElement } from '@rgrove/parse-xml'
import { childAt, childrenOf, findAll, localName } from '../xml-tree.ts'
import { powerSign } from './power.ts'

const CHARACTERS: Record<string, string> = { br: '\n', cr: '\n', tab: '\t', noBreakHyphen: '-' }

/** The sign before each part of a formula, without which ½ would read as 12. */
const FORMULA_PARTS: Record<string, string> = { num: '', den: '/', sup: '^', sub: '_', rad: '√' }

/** Formatting, deleted text, and the second copy that a drawing has for old readers. */
const UNSEEN = ['pPr', 'rPr', 'del', 'moveFrom', 'Fallback', 'txbxContent']

/** The text of a paragraph. Word and PowerPoint name its parts alike. */
export function textOfParagraph(element: XmlElement): string {
  const pieces = childrenOf(element).map((child, index, siblings) => {
    const name = localName(child)
    if (name === 't') return child.text
    if (Object.hasOwn(CHARACTERS, name)) return CHARACTERS[name]
    if (UNSEEN.includes(name) || isStruck(child)) return ''
    const text = textOfParagraph(child)
    if (Object.hasOwn(FORMULA_PARTS, name))
      return text && FORMULA_PARTS[name] + (/^[\w.]+$/.test(text) ? text : `(${text})`)
    return isRaised(child) && !isRaised(siblings[index - 1]) ? powerSign(text) + text : text
  })
  return pieces.join('')
}

/** Word has an element for a run's property, and PowerPoint an attribute. */
function isStruck(run: XmlElement): boolean {
  const style = childAt(run, 'rPr')
  return isOn(childAt(style, 'strike')) || /^(sng|dbl)/.test(style?.attributes.strike ?? '')
}

function isRaised(run: XmlElement | undefined): boolean {
  const style = childAt(run, 'rPr')
  return setting(style, 'vertAlign') === 'superscript' || Number(style?.attributes.baseline) > 0
}

export function setting(element: XmlElement | undefined, ...path: string[]): string | undefined {
  return childAt(element, ...path)?.attributes['w:val']
}

export function isOn(flag: XmlElement | undefined): boolean {
  return !!flag && !/^(0|false|off)$/.test(setting(flag) ?? '')
}

export function textOfParagraphs(element: XmlElement | undefined): string {
  return findAll(element, 'p').map(textOfParagraph).join('\n').trim()
}

export function rowsOf(table: XmlElement): string[][] {
  return findAll(table, 'tr').map((row) => findAll(row, 'tc').map(textOfParagraphs))
}
