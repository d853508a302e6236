import { basename, dirname } from 'node:path'
import { type Disk, isListed } from '../files/disk.ts'
import type { FileOptions } from './types.ts'

/** Whether a file such as `application-dev.properties` only adds to another, and need not stand alone. */
export function isProfileFile(
  disk: Disk,
  file: string,
  { dialect, profiles }: FileOptions,
): boolean {
  if (dialect ? dialect !== 'spring' : !profiles?.length) return false
  const name = basename(file)
  return Array.from(name.matchAll(/-/g)).some(({ index }) =>
    isListed(disk, dirname(file), `${name.slice(0, index)}.properties`),
  )
}
