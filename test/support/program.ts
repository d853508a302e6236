import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { onTestFinished } from 'vitest'

/** Runs a program until the test ends. `output` grows with all that it prints, and may be emptied. */
export function startProgram(program, args, options) {
  const child = spawn(program, args, options)
  const running = { output: '' }
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (data) => (running.output += data))
  const exited = once(child, 'exit')
  onTestFinished(async ({ task }) => {
    if (task.result.state === 'fail') console.error(running.output)
    child.kill()
    await exited
  })
  return running
}
