import { spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { tempFolder } from '../support/temp.ts'

export const bin = join(import.meta.dirname, '../../packages/convert/dist/bin.js')

/** Each file below a folder, with a character for each byte. */
export function filesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).sort()
  return Object.fromEntries(
    paths
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path, readFileSync(join(folder, path), 'latin1')]),
  )
}

/** A folder that holds `files`, in which to run the built command. */
export function project(files = {}) {
  const cwd = tempFolder(files)
  const run = (args, input = '') => {
    const list = typeof args === 'string' ? args.split(' ') : args
    return spawnSync(process.execPath, [bin, ...list], { cwd, input, encoding: 'utf8' })
  }
  const read = (path) => readFileSync(join(cwd, path), 'utf8')
  const list = (path = '') => readdirSync(join(cwd, path), { recursive: true }).sort()
  return { cwd, run, read, list, bytesIn: (path) => filesIn(join(cwd, path)) }
}
