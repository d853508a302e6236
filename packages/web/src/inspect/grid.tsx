import { type KeyboardEvent, useId, useLayoutEffect, useMemo, useRef, useState } from 'react'
import { useTexts } from '../i18n/index.ts'
import type { Engine } from '../work/engine.ts'
import { useAnswer } from '../work/use-answer.ts'
import type { Search } from '../worker/inspect.ts'
import type { Column } from '../worker/table.ts'
import { ColumnHead } from './cells.tsx'
import { GridRow, idOfCell, ROW_HEIGHT } from './grid-row.tsx'
import { move, type Position } from './moves.ts'

interface Props {
  engine: Engine
  search: Search
  columns: Column[]
  total: number
  selected: Position
  onSelect(position: Position): void
}

/** Rows are fetched in blocks of this many, with one to spare on each side of what shows. */
const BLOCK = 4

/** Only the rows in sight exist. The focus stays on the grid, since any cell may be scrolled away. */
export function Grid({ engine, search, columns, total, selected, onSelect }: Props) {
  const m = useTexts()
  const id = useId()
  const grid = useRef<HTMLDivElement>(null)
  const cursor = useRef<HTMLDivElement>(null)
  const [block, setBlock] = useState(0)

  const question = useMemo(() => {
    const rowsOfScreen = Math.ceil(screen.height / ROW_HEIGHT)
    const start = Math.max(0, block - 1) * BLOCK
    return { search, start, end: (block + 2) * BLOCK + rowsOfScreen }
  }, [search, block])
  const rows = useAnswer(engine, 'rows', question).result?.rows ?? []
  useLayoutEffect(() => grid.current!.scrollTo({ top: 0 }), [search])

  // The cursor is always there, even while its row is not, so it is what scrolls into view.
  const hasMoved = useRef(false)
  useLayoutEffect(() => {
    if (hasMoved.current) cursor.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
    hasMoved.current = false
  }, [selected])

  const onKeyDown = (event: KeyboardEvent) => {
    const rowsOfPage = Math.max(1, Math.floor(grid.current!.clientHeight / ROW_HEIGHT) - 2)
    const to = move(selected, event, { row: total - 1, column: columns.length }, rowsOfPage)
    if (!to) return
    event.preventDefault()
    if (to.column === 0) grid.current!.scrollTo({ left: 0 })
    hasMoved.current = true
    onSelect(to)
  }
  const isSelectedThere = rows.some(({ index }) => index === selected.row)

  return (
    <div
      ref={grid}
      className="grid"
      role="grid"
      tabIndex={0}
      aria-label={m.inspect.table()}
      aria-readonly
      aria-rowcount={total + 1}
      aria-activedescendant={isSelectedThere ? idOfCell(id, selected) : undefined}
      style={{ '--languages': columns.length, '--row-height': `${ROW_HEIGHT}px` } as object}
      onKeyDown={onKeyDown}
      onScroll={({ currentTarget }) =>
        setBlock(Math.max(0, Math.floor(currentTarget.scrollTop / ROW_HEIGHT / BLOCK)))
      }
    >
      <div className="line head" role="row" aria-rowindex={1}>
        <div role="columnheader">{m.inspect.key()}</div>
        {columns.map((column) => (
          <ColumnHead key={column.file} column={column} />
        ))}
      </div>
      <div className="lines" role="rowgroup" style={{ height: total * ROW_HEIGHT }}>
        {rows.map((row) => (
          <GridRow
            key={row.index}
            gridId={id}
            row={row}
            selectedColumn={row.index === selected.row ? selected.column : undefined}
            onSelect={onSelect}
          />
        ))}
        {total > 0 && (
          <div className="line cursor" aria-hidden style={{ top: selected.row * ROW_HEIGHT }}>
            <div ref={cursor} style={{ gridColumn: `${selected.column + 1}` }} />
          </div>
        )}
      </div>
    </div>
  )
}
