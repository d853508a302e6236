import { fstatSync, mkdirSync, type BigIntStats, statSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import writeFileAtomic from 'write-file-atomic'
import { OptionError } from '../problems.ts'
import { STDIO } from './inputs.ts'

export interface Output {
  path: string
  content: string | Uint8Array
}

const statsOf = (path: string) => statSync(path, { bigint: true, throwIfNoEntry: false })

/** The same for every path that leads to a file, through links or in another case. */
const identityOf = (stats: BigIntStats | undefined) =>
  stats?.isFile() && `${stats.dev}:${stats.ino}`

/** Writes each file whole, once it is sure that none of them is an input or another output. */
export function writeOutputs(outputs: Output[], inputs: string[]): void {
  const read = new Set(
    inputs.map((path) =>
      identityOf(path === STDIO ? fstatSync(0, { bigint: true }) : statsOf(path)),
    ),
  )
  const written = new Set<string>()
  for (const { path } of outputs.filter((output) => output.path !== STDIO)) {
    const stats = statsOf(path)
    if (stats?.isFile() && read.has(identityOf(stats))) {
      throw new OptionError(
        `${path} is an input, and is never overwritten. Name another output with -o.`,
      )
    }
    if (stats?.isDirectory())
      throw new OptionError(`${path} is a folder. Name another output with -o.`)
    if (written.has(resolve(path))) {
      throw new OptionError(
        `Two inputs would be written to ${path}. Convert them one at a time, or add --merge.`,
      )
    }
    written.add(resolve(path))
  }

  for (const { path, content } of outputs) {
    if (path === STDIO) process.stdout.write(content)
    // A device or a pipe cannot be replaced by a new file.
    else if (statsOf(path)?.isFile() === false) writeFileSync(path, content)
    else {
      mkdirSync(dirname(path), { recursive: true })
      writeFileAtomic.sync(path, typeof content === 'string' ? content : Buffer.from(content))
    }
  }
}
