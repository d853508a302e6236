import { useTexts } from '../i18n/index.ts'
import type { Problem } from '../worker/contract.ts'
import { Icon } from './icon.tsx'
import { useFirst } from './more.tsx'

interface Props {
  problems: Problem[]
  /** With it, each place is a button. */
  onReveal?(problem: Problem): void
}

export function Problems({ problems, onReveal }: Props) {
  const m = useTexts()
  const [shown, more] = useFirst(problems)
  if (problems.length === 0) return null
  return (
    <ul
      className="problems"
      aria-label={m.problems.title()}
      tabIndex={shown.length > 2 ? 0 : undefined}
    >
      {shown.map((problem, at) => {
        const { severity, message, file, line } = problem
        const place = [file, line && m.problems.line({ line: `${line}` })]
          .filter(Boolean)
          .join(', ')
        return (
          <li key={at} className={severity}>
            <Icon name={severity} label={m.problems[severity]()} />
            <span>
              {place && onReveal ? (
                <button type="button" className="place" onClick={() => onReveal(problem)}>
                  {place}
                </button>
              ) : (
                place && <span className="place">{place}</span>
              )}
              <span lang="en">{message}</span>
            </span>
          </li>
        )
      })}
      {more && <li>{more}</li>}
    </ul>
  )
}
