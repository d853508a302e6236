import { createHash, randomBytes } from 'node:crypto'
import fs from 'node:fs'
import { hostname } from 'node:os'
import { ifPossible } from './attempt.ts'

/** A name for one writer that tells others where to look for its process: `machine-pid-random`. */
export function createOwner(): string {
  return `${thisMachine()}-${process.pid}-${randomBytes(4).toString('hex')}`
}

/** Whether a writer's process is known to have ended. Nothing is known of other machines. */
export function isGone(owner: string): boolean {
  const [machine, pid] = owner.split('-')
  if (machine !== thisMachine()) return false
  try {
    process.kill(Number(pid), 0)
  } catch (error) {
    return Object(error).code === 'ESRCH'
  }
  // In a container without an init process, nobody may ever collect a killed process.
  return /\) Z /.test(ifPossible(() => fs.readFileSync(`/proc/${pid}/stat`, 'utf8')) ?? '')
}

/** Containers, and Windows beside WSL, can share a host name and still count processes apart. */
function thisMachine(): string {
  const processes = ifPossible(() => fs.readlinkSync('/proc/self/ns/pid'))
  const identity = [hostname(), process.platform, processes].join()
  return createHash('sha256').update(identity).digest('hex').slice(0, 8)
}
