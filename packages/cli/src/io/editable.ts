import fs from 'node:fs'
import { resolve } from 'node:path'
import { type Config, createConfigLoader } from '@propkit/compiler'
import { Failure } from '../failure.ts'
import { type Input, readInput } from './input.ts'

/** Returns a function that reads a file to be rewritten, in the encoding that the config gives it. */
export function createEditableReader(encoding: string): (path: string) => Promise<Input> {
  let config: Config | undefined
  return (path) => {
    if (path === '-') return readInput(path, encoding)
    config ??= createConfigLoader(fs, process.cwd()).current()
    const options = config.optionsFor(resolve(path))
    const { dialect, lineSeparator, keySeparator, commentPrefix } = options
    if (dialect === 'spud' || lineSeparator || keySeparator || commentPrefix) {
      throw new Failure(
        `${path}: left as it is, since the config gives it a syntax other than Java's`,
      )
    }
    return readInput(path, encoding === 'auto' ? (options.encoding ?? encoding) : encoding)
  }
}
