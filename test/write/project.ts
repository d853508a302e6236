import fs from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { propkit } from '../support/cli.ts'
import { tempFolder } from '../support/temp.ts'

/** A folder of files to run the command in. */
export function project(files) {
  const cwd = tempFolder(files)
  return {
    cwd,
    run: (...args) => propkit(args, { cwd }),
    read: (path) => fs.readFileSync(join(cwd, path), 'latin1'),
  }
}

export const latin1 = (text) => Buffer.from(text, 'latin1')
export const success = (stdout = '') => ({ status: 0, stdout, stderr: '' })
export const failure = (text, status = 1) => ({
  status,
  stdout: '',
  stderr: expect.stringContaining(text),
})
