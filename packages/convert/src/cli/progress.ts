export interface Progress {
  /** Counts one more file as begun. */
  next(name: string): void
  /** Prints a line above the progress. */
  log(text: string): void
  clear(): void
}

/** Shows `[3/40] name` on standard error, if that is a terminal and there is more than one file. */
export function createProgress(total: number): Progress {
  const { stderr } = process
  const isShown = stderr.isTTY && total > 1
  let begun = 0
  const clear = () => void (isShown && stderr.write('\r\x1b[K'))
  return {
    clear,
    next(name) {
      clear()
      if (isShown)
        stderr.write(`[${++begun}/${total}] ${name}`.slice(0, (stderr.columns || 80) - 1))
    },
    log(text) {
      clear()
      console.error(text)
    },
  }
}
