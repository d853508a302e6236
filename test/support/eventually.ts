import { setTimeout } from 'node:timers/promises'
import { expect } from 'vitest'

/** `expect`, for a value that a watcher is about to bring about. A read that throws is tried again. */
export const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 50 })

/** Long enough for a watcher to start what it should not. */
export const quietPeriod = () => setTimeout(1200)
