import { useEffect, useState } from 'react'
import { useTexts } from '../i18n/index.ts'
import type { Job } from '../work/use-job.ts'
import { Problems } from './problems.tsx'

/** A job that ends before the first tick shows no progress, which would only flicker. */
const TICK_MS = 500

/** What a job is doing, with the way to cancel it, or else why it gave no result. */
export function JobStatus({ job }: { job: Job<unknown> }) {
  const m = useTexts().work
  const isCancelled = job.status === 'cancelled'
  const elapsed = useElapsed(job.status === 'running')
  const { step, file, share } = job.progress ?? {}
  const activity = step && file ? m[step]({ file }) : m.starting()

  return (
    <div className="job" role="status">
      {(isCancelled || elapsed > 0) && (
        <div className="progress">
          <span>{isCancelled ? m.cancelled() : activity}</span>
          {!isCancelled && (
            <>
              {/* A bar that once had a value never runs endlessly again. */}
              <progress key={typeof share} aria-label={activity} value={share} />
              <span className="muted" aria-hidden>
                {m.seconds({ count: Math.floor(elapsed / 1000) })}
              </span>
            </>
          )}
          {/* It is one button, so that it keeps the focus. */}
          <button type="button" onClick={isCancelled ? job.restart : job.cancel}>
            {isCancelled ? m.restart() : m.cancel()}
          </button>
        </div>
      )}
      {job.failure && <Problems problems={[job.failure]} />}
    </div>
  )
}

function useElapsed(isRunning: boolean): number {
  const [elapsed, setElapsed] = useState(0)
  useEffect(() => {
    if (!isRunning) return setElapsed(0)
    const start = performance.now()
    const timer = setInterval(() => setElapsed(performance.now() - start), TICK_MS)
    return () => clearInterval(timer)
  }, [isRunning])
  return isRunning ? elapsed : 0
}
