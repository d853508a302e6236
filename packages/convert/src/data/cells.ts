/**
 * A spreadsheet runs a cell that starts with one of these. An apostrophe in front keeps it text, so
 * text that already has apostrophes there gets one more.
 */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?$/

/** Where an empty cell means that there is no entry, an apostrophe alone is the empty text. */
export function toCell(text: string, marksEmpty = false): string {
  const isGuarded =
    (FORMULA.test(text) && !NEGATIVE_NUMBER.test(text)) || (marksEmpty && /^'*$/.test(text))
  return isGuarded ? `'${text}` : text
}

export function fromCell(cell: string, marksEmpty = false): string {
  const isGuarded = cell[0] === "'" && (FORMULA.test(cell) || (marksEmpty && /^'+$/.test(cell)))
  return isGuarded ? cell.slice(1) : cell
}
