import { useState } from 'react'
import { useTexts } from '../i18n/index.ts'

const STEP = 100

/** The start of a list that may be too long to render, and the button that shows more of it. */
export function useFirst<Item>(items: Item[]) {
  const m = useTexts()
  const [count, setCount] = useState(STEP)
  const more = items.length > count && (
    <button type="button" className="quiet more" onClick={() => setCount(count + STEP)}>
      {m.problems.more({ count: items.length - count })}
    </button>
  )
  return [items.slice(0, count), more] as const
}
