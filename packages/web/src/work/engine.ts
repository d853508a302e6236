import type { Problem, Reply, ReportProgress, Request } from '../worker/contract.ts'
import type { InputOf, ResultOf, TaskName } from '../worker/tasks.ts'

interface Pending {
  resolve(result: never): void
  reject(failure: Problem): void
  onProgress?: ReportProgress
}

/** A worker that starts when it is needed. The libraries never pause, so to cancel is to end it. */
export class Engine {
  #worker: Worker | undefined
  #pending = new Map<number, Pending>()
  #lastId = 0

  /** Rejects with a `Problem`. After `cancel`, it never settles. */
  run<Name extends TaskName>(
    task: Name,
    input: InputOf<Name>,
    onProgress?: ReportProgress,
  ): Promise<ResultOf<Name>> {
    const request: Request = { id: ++this.#lastId, task, input }
    this.#worker ??= this.#start()
    this.#worker.postMessage(request)
    return new Promise((resolve, reject) => {
      this.#pending.set(request.id, { resolve, reject, onProgress })
    })
  }

  /** Drops whatever is under way. An idle worker stays, with the code that it has loaded. */
  cancel(): void {
    if (this.#pending.size === 0) return
    this.#worker?.terminate()
    this.#worker = undefined
    this.#pending.clear()
  }

  #start(): Worker {
    const worker = new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' })
    worker.addEventListener('message', ({ data }) => this.#receive(data))
    worker.addEventListener('error', ({ message = 'The page could not load its code.' }) => {
      for (const { reject } of this.#pending.values()) reject({ severity: 'error', message })
      this.cancel()
    })
    return worker
  }

  #receive(reply: Reply): void {
    const pending = this.#pending.get(reply.id)
    if ('progress' in reply) return pending?.onProgress?.(reply.progress)
    this.#pending.delete(reply.id)
    if ('failure' in reply) pending?.reject(reply.failure)
    else pending?.resolve(reply.result as never)
  }
}

/** For the short tasks that nobody cancels. */
export const errands = new Engine()
