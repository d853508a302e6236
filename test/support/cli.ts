import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

export const cliPath = join(import.meta.dirname, '../../dist/cli.js')

/** Runs the built `propkit` command. `options` are those of `spawnSync`, such as `cwd` and `input`. */
export function propkit(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cliPath, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    ...options,
  })
  return { status, stdout, stderr }
}
