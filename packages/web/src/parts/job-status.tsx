import { useEffect, useState } from 'react'
import { useTexts } from '../i18n/index.ts'
import type { Job } from '../work/use-job.ts'
import { Problems } from './problems.tsx'

/** A job that ends before the first tick shows no progress, which would only flicker. */
const TICK_MS = 500

/** What a job is doing, with the way to cancel it, or else why it gave no result. */
export function JobStatus({ job }: { job: Job<unknown> }) {
  const m = useTexts()
  return (
    <div className="job" role="status">
      {job.status === 'running' && <Running job={job} />}
      {job.status === 'cancelled' && (
        <div className="progress">
          <span>{m.work.cancelled()}</span>
          <button type="button" onClick={job.restart}>
            {m.work.restart()}
          </button>
        </div>
      )}
      {job.failure && <Problems problems={[job.failure]} />}
    </div>
  )
}

function Running({ job: { progress, cancel } }: { job: Job<unknown> }) {
  const m = useTexts()
  const [elapsed, setElapsed] = useState(0)
  useEffect(() => {
    const start = performance.now()
    const timer = setInterval(() => setElapsed(performance.now() - start), TICK_MS)
    return () => clearInterval(timer)
  }, [])
  if (elapsed === 0) return null

  const { step, file, share } = progress ?? {}
  const says = step && file ? m.work[step]({ file }) : m.work.starting()
  return (
    <div className="progress">
      <span>{says}</span>
      <progress key={share === undefined ? 'endless' : 'share'} aria-label={says} value={share} />
      <span className="muted" aria-hidden>
        {m.work.seconds({ count: Math.floor(elapsed / 1000) })}
      </span>
      <button type="button" onClick={cancel}>
        {m.work.cancel()}
      </button>
    </div>
  )
}
