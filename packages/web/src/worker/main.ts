import type { Progress, Reply, ReportProgress, Request } from './contract.ts'
import { problemOf } from './problems.ts'
import { type TaskName, tasks } from './tasks.ts'

type Task = (input: unknown, report: ReportProgress) => unknown

const reply = (message: Reply) => postMessage(message)

addEventListener('message', async ({ data: { id, task, input } }: MessageEvent<Request>) => {
  try {
    const run = (await tasks[task as TaskName]()) as Task
    reply({ id, result: await run(input, reporterFor(id)) })
  } catch (error) {
    reply({ id, failure: problemOf(error) })
  }
})

/** Of the reports of one step, only ten a second go out, since each makes the page render. */
function reporterFor(id: number): ReportProgress {
  let last: { step: Progress['step']; time: number } | undefined
  return (progress) => {
    const time = performance.now()
    if (progress.step === last?.step && time - last.time < 100) return
    last = { step: progress.step, time }
    reply({ id, progress })
  }
}
