import type { Part } from '../office-archive.ts'
import { childAt, childrenOf } from '../xml-tree.ts'

/** `isPlain` says whether the text is surely what the cell shows. */
type NumberReader = (value: string, style: string | undefined) => { text: string; isPlain: boolean }

const DAY = 86_400_000

/** A spreadsheet stores `50%` as 0.5 and a date as a count of days. Only the cell's style tells. */
export function createNumberReader(workbook: Part): NumberReader {
  const styles = workbook.related('styles')?.root
  const custom = new Map(
    childrenOf(childAt(styles, 'numFmts')).map(({ attributes }) => [
      attributes.numFmtId,
      attributes.formatCode,
    ]),
  )
  const codes = childrenOf(childAt(styles, 'cellXfs')).map(
    ({ attributes: { numFmtId = '0' } }) => custom.get(numFmtId) ?? builtInCode(Number(numFmtId)),
  )
  const countsFrom1904 = /^(1|true)$/.test(
    childAt(workbook.root, 'workbookPr')?.attributes.date1904 ?? '',
  )
  const epoch = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)

  return (value, style) => {
    const code = codes[Number(style ?? 0)] ?? 'General'
    // A spreadsheet shows 15 digits, and stores 0.1 with 17.
    const shown = (factor = 1) => String(Number((Number(value) * factor).toPrecision(15)))
    if (/^(general|@)$/i.test(code)) return { text: shown(), isPlain: true }
    const symbols = code.replace(/"[^"]*"|\[[^\]]*\]|\\./g, '')
    if (symbols.includes('%')) return { text: `${shown(100)}%`, isPlain: false }
    const date =
      /[ymdhs]/i.test(symbols) && new Date(epoch + Math.round(Number(value) * DAY)).toJSON()
    if (!date) return { text: shown(), isPlain: false }
    return { text: date.replace(/(T00:00:00)?\.\d+Z$|^1899-12-30T/g, ''), isPlain: false }
  }
}

/** A format of the same kind as the one that has this number in ECMA-376. */
function builtInCode(id: number): string {
  if (id === 0 || id === 49) return 'General'
  if (id === 9 || id === 10) return '0%'
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id !== 48)
  return isDate ? 'yyyy' : '0.00'
}
