#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'
import { CommanderError } from 'commander'
import { explain } from './cli/explain.ts'
import { parseCall } from './cli/program.ts'
import { run } from './cli/run.ts'
import { OptionError } from './problems.ts'

// Left alone, V8 lets the heap grow fourfold between collections: to gigabytes, for a large file.
setFlagsFromString('--heap-growing-percent=40')

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // The reader, such as `head`, has all that it wants.
  if (error.code === 'EPIPE') process.exit()
  throw error
})

try {
  process.exitCode = (await run(parseCall(process.argv.slice(2)))) ? 0 : 1
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2
  else {
    console.error(explain(error))
    process.exitCode = error instanceof OptionError ? 2 : 1
  }
}
