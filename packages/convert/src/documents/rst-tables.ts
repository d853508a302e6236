import type { Line } from '../input.ts'

interface Table {
  rows: string[][]
  hasHeader: boolean
  /** How many lines it takes. */
  length: number
}

/** The grid table or simple table that starts at a line, if one does. */
export function tableAt(lines: Line[], at: number): Table | undefined {
  const { text } = lines[at]!
  if (/^\+-[-+]*\+$/.test(text)) return gridTable(lines, at)
  return /^=+( +=+)+$/.test(text) ? simpleTable(lines, at) : undefined
}

function append(row: string[], cells: string[]): void {
  cells.forEach((cell, index) => (row[index] = `${row[index] ?? ''} ${cell.trim()}`.trim()))
}

function gridTable(lines: Line[], from: number): Table {
  const edges = Array.from(lines[from]!.text.matchAll(/\+/g), ({ index }) => index)
  const rows: string[][] = []
  let hasHeader = false
  let at = from
  for (; /^[+|]/.test(lines[at]?.text ?? ''); at++) {
    const { text } = lines[at]!
    if (text.startsWith('+=')) hasHeader = true
    if (text[0] === '+') rows.push([])
    // Wide characters take two columns, so bars are a better guide than offsets while their number fits.
    else if (text.split('|').length === edges.length + 1)
      append(rows.at(-1)!, text.split('|').slice(1, -1))
    else
      append(
        rows.at(-1)!,
        edges.slice(1).map((edge, index) => text.slice(edges[index]! + 1, edge)),
      )
  }
  return { rows: rows.filter((row) => row.length > 0), hasHeader, length: at - from }
}

function simpleTable(lines: Line[], from: number): Table {
  const starts = Array.from(lines[from]!.text.matchAll(/=+/g), ({ index }) => index)
  const rows: string[][] = []
  let hasHeader = false
  let at = from + 1
  for (; at < lines.length; at++) {
    const { text } = lines[at]!
    if (/^=[= ]*$/.test(text)) {
      if (!lines[at + 1]?.text) break
      hasHeader = true
    } else if (!/^[- ]*$/.test(text)) {
      const spaced = text.split(/ {2,}/)
      const isWide = /[\u1100-\uffff]/.test(text) && spaced.length === starts.length
      const cells = isWide
        ? spaced
        : starts.map((start, index) => text.slice(start, starts[index + 1]))
      // A row whose first cell is blank continues the one above.
      if (cells[0]!.trim() || rows.length === 0) rows.push([])
      append(rows.at(-1)!, cells)
    }
  }
  return { rows, hasHeader, length: at + 1 - from }
}
