import { setTimeout } from 'node:timers/promises'
import { expect } from 'vitest'
import { writeFiles } from './temp.ts'

/** `expect`, for a value that a watcher is about to bring about. A read that throws is tried again. */
export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 50 })

/** Long enough for a watcher to start what it should not. */
export const quietPeriod = () => setTimeout(1200)

/** Edits files that are watched. Chokidar drops a change that comes within 50 ms of the last. */
export async function edit(folder, files) {
  await setTimeout(100)
  writeFiles(folder, files)
}
