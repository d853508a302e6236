import { CommanderError } from 'commander'
import { explain } from './failure.ts'

/**
 * Runs a command, and turns what it throws into a message and an exit code: 2 for a wrong call,
 * and 1 for any other failure.
 */
export async function runCommand(
  main: () => Promise<unknown>,
  isWrongCall?: (error: Error) => boolean,
): Promise<void> {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    // The reader, such as `head`, has all that it wants.
    if (error.code === 'EPIPE') process.exit()
    throw error
  })

  try {
    await main()
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2
    } else if (error instanceof Error && isWrongCall?.(error)) {
      console.error(`error: ${error.message}`)
      process.exitCode = 2
    } else {
      console.error(explain(error))
      process.exitCode = 1
    }
  }
}
