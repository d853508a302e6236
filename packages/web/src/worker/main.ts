import type { Reply, ReportProgress, Request } from './contract.ts'
import { problemOf } from './problems.ts'
import { type TaskName, tasks } from './tasks.ts'

type Task = (input: unknown, report: ReportProgress) => unknown

const reply = (message: Reply) => postMessage(message)

addEventListener('message', async ({ data: { id, task, input } }: MessageEvent<Request>) => {
  try {
    const run = (await tasks[task as TaskName]()) as Task
    reply({ id, result: await run(input, (progress) => reply({ id, progress })) })
  } catch (error) {
    reply({ id, failure: problemOf(error) })
  }
})
