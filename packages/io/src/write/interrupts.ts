import { setImmediate as nextTurn } from 'node:timers/promises'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/**
 * Calls `tidy` when the work ends, however it ends. Meanwhile a signal takes effect only while the
 * work awaits something, so what it does synchronously is never cut in half.
 */
export async function withTidying<T>(tidy: () => void, work: () => Promise<T>): Promise<T> {
  function stopListening(): void {
    process.off('exit', tidy)
    for (const signal of SIGNALS) process.off(signal, interrupt)
  }
  function interrupt(signal: NodeJS.Signals): void {
    tidy()
    stopListening()
    // A shell stops its script only if the command died of the signal. Windows cannot send them all.
    process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal)
  }

  process.on('exit', tidy)
  for (const signal of SIGNALS) process.on(signal, interrupt)
  try {
    return await work()
  } finally {
    tidy()
    await heedSignals()
    stopListening()
  }
}

/** Lets a signal that has arrived take effect. Node looks for signals once between two turns. */
export async function heedSignals(): Promise<void> {
  await nextTurn()
  await nextTurn()
}
