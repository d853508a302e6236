/** A cell of the grid. Column 0 has the keys, and each further one a language. */
export interface Position {
  row: number
  column: number
}

/** Where a key moves the selection, as in ARIA's grid pattern. Other keys give nothing. */
export function move(
  { row, column }: Position,
  { key, ctrlKey }: Pick<KeyboardEvent, 'key' | 'ctrlKey'>,
  last: Position,
  rowsOfPage: number,
): Position | undefined {
  const moves: Record<string, Position> = {
    ArrowUp: { row: row - 1, column },
    ArrowDown: { row: row + 1, column },
    ArrowLeft: { row, column: column - 1 },
    ArrowRight: { row, column: column + 1 },
    PageUp: { row: row - rowsOfPage, column },
    PageDown: { row: row + rowsOfPage, column },
    Home: ctrlKey ? { row: 0, column } : { row, column: 0 },
    End: ctrlKey ? { row: last.row, column } : { row, column: last.column },
  }
  const to = moves[key]
  return to && { row: within(to.row, last.row), column: within(to.column, last.column) }
}

function within(index: number, last: number): number {
  return Math.max(0, Math.min(index, last))
}
