import { useEffect, useState } from 'react'
import type { Problem, Progress } from '../worker/contract.ts'
import type { InputOf, ResultOf, TaskName } from '../worker/tasks.ts'
import { Engine } from './engine.ts'

export interface Job<Result> {
  status: 'idle' | 'running' | 'done' | 'failed' | 'cancelled'
  /** For the first moments of a job, this is still the result of the one before. */
  result?: Result
  progress?: Progress
  failure?: Problem
  /** The job's own worker, for questions about what it holds. */
  engine: Engine
  cancel(): void
  restart(): void
}

type State<Result> = Pick<Job<Result>, 'status' | 'result' | 'progress' | 'failure'> & {
  /** What the state is about. */
  input?: unknown
}

/** Long enough for the next keystroke to come first. */
const PAUSE_MS = 80
/** After this long, an old result would be taken for the new one. */
const STALE_MS = 600

/** Runs a task in a worker of its own, and starts again whenever `input` is another object. */
export function useJob<Name extends TaskName>(
  task: Name,
  input: InputOf<Name> | undefined,
): Job<ResultOf<Name>> {
  const [engine] = useState(() => new Engine())
  const [state, setState] = useState<State<ResultOf<Name>>>({ status: 'idle' })
  const [cancelled, setCancelled] = useState<typeof input>()
  const isCancelled = input !== undefined && input === cancelled

  useEffect(() => {
    if (input === undefined || isCancelled) return setState({ status: 'idle' })
    const onProgress = (progress: Progress) =>
      setState(({ result }) => ({ input, status: 'running', result, progress }))
    const timer = setTimeout(() => {
      engine.run(task, input, onProgress).then(
        (result) => setState({ input, status: 'done', result }),
        (failure) => setState({ input, status: 'failed', failure }),
      )
    }, PAUSE_MS)
    const dropOldResult = (old: typeof state): typeof state =>
      old.input === input && old.status !== 'running' ? old : { ...old, result: undefined }
    const expiry = setTimeout(() => setState(dropOldResult), STALE_MS)
    return () => {
      clearTimeout(timer)
      clearTimeout(expiry)
      engine.cancel()
    }
  }, [engine, task, input, isCancelled])

  const controls = {
    engine,
    cancel: () => setCancelled(input),
    restart: () => setCancelled(undefined),
  }
  if (input === undefined) return { ...controls, status: 'idle' }
  if (isCancelled) return { ...controls, status: 'cancelled' }
  if (state.input !== input) return { ...controls, status: 'running', result: state.result }
  return { ...controls, ...state }
}
