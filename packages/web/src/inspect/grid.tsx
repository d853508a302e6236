import { type KeyboardEvent, useId, useLayoutEffect, useMemo, useRef, useState } from 'react'
import { useTexts } from '../i18n/index.ts'
import type { Engine } from '../work/engine.ts'
import { useAnswer } from '../work/use-answer.ts'
import type { Search } from '../worker/inspect.ts'
import type { Column } from '../worker/table.ts'
import { CellText, classesOf, ColumnHead } from './cells.tsx'
import { move, type Position } from './moves.ts'

interface Props {
  engine: Engine
  search: Search
  columns: Column[]
  total: number
  selected: Position
  onSelect(position: Position): void
}

const ROW_HEIGHT = 40
/** Rows are fetched in blocks of this many, with one to spare on each side of what shows. */
const BLOCK = 8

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
  const cellAt = (row: number, column: number) => ({
    id: `${id}-${row}-${column}`,
    'aria-selected': row === selected.row && column === selected.column,
    onClick: () => onSelect({ row, column }),
  })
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
      aria-activedescendant={isSelectedThere ? cellAt(selected.row, selected.column).id : undefined}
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
        {rows.map(({ index, key, cells }) => (
          <div
            key={index}
            className={index === selected.row ? 'line selected' : 'line'}
            role="row"
            aria-rowindex={index + 2}
            style={{ top: index * ROW_HEIGHT }}
          >
            <div role="rowheader" title={key} {...cellAt(index, 0)}>
              <span className="clipped">{key}</span>
            </div>
            {cells.map((cell, at) => (
              <div key={at} role="gridcell" className={classesOf(cell)} {...cellAt(index, at + 1)}>
                <CellText cell={cell} />
              </div>
            ))}
          </div>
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
