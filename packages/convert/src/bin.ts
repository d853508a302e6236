#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'
import { runCommand } from '@propkit/io'
import { parseCall } from './cli/program.ts'
import { run } from './cli/run.ts'
import { OptionError } from './problems.ts'

// Left alone, V8 lets the heap grow fourfold between collections: to gigabytes, for a large file.
setFlagsFromString('--heap-growing-percent=40')

await runCommand(
  async () => {
    if (!(await run(parseCall(process.argv.slice(2))))) process.exitCode = 1
  },
  (error) => error instanceof OptionError,
)
