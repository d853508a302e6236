import { useId, useMemo, useState } from 'react'
import { useTexts } from '../i18n/index.ts'
import { Icon } from '../parts/icon.tsx'
import { Problems } from '../parts/problems.tsx'
import type { Engine } from '../work/engine.ts'
import { useAnswer } from '../work/use-answer.ts'
import type { FamilySummary, Search } from '../worker/inspect.ts'
import type { Filter } from '../worker/table.ts'
import { Grid } from './grid.tsx'
import { MessagePanel } from './message-panel.tsx'
import type { Position } from './moves.ts'

const FILTERS: Filter[] = ['all', 'findings', 'missing']

export function FamilyView({ engine, family }: { engine: Engine; family: FamilySummary }) {
  const m = useTexts()
  const filterName = useId()
  const [search, setSearch] = useState<Search>({ base: family.base, query: '', filter: 'all' })
  const [selected, select] = useState<Position>({ row: 0, column: 0 })
  const refine = (change: Partial<Search>) => {
    setSearch({ ...search, ...change })
    select({ ...selected, row: 0 })
  }

  const { row } = selected
  const question = useMemo(() => ({ search, start: row, end: row + 1 }), [search, row])
  const { result: found } = useAnswer(engine, 'rows', question)
  const total = found?.total ?? family.keyCount
  const key = found?.rows[0]?.key

  return (
    <div className="inspection">
      <section className="card pane" aria-label={m.inspect.table()}>
        <div className="bar">
          <input
            type="search"
            aria-label={m.inspect.search()}
            placeholder={m.inspect.search()}
            value={search.query}
            onChange={({ currentTarget }) => refine({ query: currentTarget.value })}
          />
          <div className="segments" role="radiogroup" aria-label={m.inspect.show()}>
            {FILTERS.map((filter) => (
              <label key={filter}>
                <input
                  type="radio"
                  name={filterName}
                  checked={filter === search.filter}
                  onChange={() => refine({ filter })}
                />
                {m.inspect[filter]({ count: family.findingCount })}
              </label>
            ))}
          </div>
        </div>
        <Problems problems={family.problems} />
        <Grid
          engine={engine}
          search={search}
          columns={family.columns}
          total={total}
          selected={selected}
          onSelect={select}
        />
        <div className="remark legend">
          <span role="status">
            {total === 0
              ? m.inspect.noMatch()
              : m.inspect.shown({ shown: total, total: family.keyCount })}
          </span>
          <span className="inherited">
            <Icon name="inherited" />
            {m.inspect.inherited()}
          </span>
          <span className="inherited missing">
            <Icon name="inherited" />
            {m.inspect.untranslated()}
          </span>
        </div>
      </section>
      <MessagePanel engine={engine} family={family} messageKey={key} column={selected.column} />
    </div>
  )
}
