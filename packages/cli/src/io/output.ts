import fs from 'node:fs'
import { isSystemError, replaceFile } from '@propkit/compiler/files'
import type { Input } from './input.ts'

export function differs(input: Input, bytes: Uint8Array): boolean {
  return Buffer.compare(input.bytes, bytes) !== 0
}

/** Puts new bytes where the input came from. A file that would not change is not touched. */
export function writeBack(input: Input, bytes: Uint8Array): void {
  if (input.path === '-') process.stdout.write(bytes)
  else if (differs(input, bytes)) {
    try {
      // Replacing a file asks only its folder for permission.
      fs.accessSync(input.path, fs.constants.W_OK)
      replaceFile(fs, input.path, bytes)
    } catch (error) {
      // The temporary file's name would mean nothing to the user.
      throw isSystemError(error) ? Object.assign(error, { path: input.file }) : error
    }
  }
}
