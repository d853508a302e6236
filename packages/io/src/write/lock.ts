import fs from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { ifPossible, unless } from './attempt.ts'
import { createOwner, isGone } from './owner.ts'
import { TEMPORARY_SUFFIX } from '../temporary/index.ts'

const CLAIM = `.lock${TEMPORARY_SUFFIX}`
const RENEWAL_MS = 2000
/** A claim that is not renewed for this long is void, whatever has become of its process. */
const EXPIRY_MS = 30_000
const SILENT_WAIT_MS = 5000

/** Where a folder takes no claim it takes no change either, and that failure is the one to report. */
const CLOSED = ['EACCES', 'EPERM', 'EROFS']

/**
 * The sole right, among propkit's processes, to change the files of some folders.
 *
 * A writer puts a claim, an empty file, in each folder, and then looks for those of others. If it
 * finds one, it withdraws and tries again. Of two that claim at once, at least one sees the other.
 * No two claims have the same name, so a dead writer's can be removed without a race, which a lock
 * file with a fixed name does not allow.
 */
export class Lock {
  readonly #owner = createOwner()
  readonly #folders: string[]
  #claims: string[] = []
  #renewal: NodeJS.Timeout | undefined
  #temporaries = 0

  constructor(folders: Iterable<string>) {
    this.#folders = [...new Set(folders)]
  }

  async acquire(): Promise<void> {
    const started = Date.now()
    let hasSaidSo = false
    // One that has to wait looks before it claims again, so as not to stand in the way of others.
    for (let rival = this.#claim(); rival; rival = this.#findRival() ?? this.#claim()) {
      if (!hasSaidSo && Date.now() - started > SILENT_WAIT_MS) {
        console.error(`Waiting for another propkit command, which holds ${rival}`)
        hasSaidSo = true
      }
      await sleep(5 + Math.random() * 45)
    }
    this.#renewal = setInterval(() => this.renew(), RENEWAL_MS).unref()
  }

  /** Returns false if this process stood still for so long that another took over. */
  renew(): boolean {
    const now = new Date()
    for (const claim of this.#claims) ifPossible(() => fs.utimesSync(claim, now, now))
    return this.#claims.every((claim) => fs.existsSync(claim))
  }

  release(): void {
    clearInterval(this.#renewal)
    for (const claim of this.#claims.splice(0)) ifPossible(() => fs.unlinkSync(claim))
  }

  /** A path for a file that the next writer removes, should this one be killed. */
  temporaryIn(folder: string): string {
    return join(folder, `.${this.#owner}.${this.#temporaries++}${TEMPORARY_SUFFIX}`)
  }

  /** Claims every folder, or none. Returns the claim that stood in the way. */
  #claim(): string | undefined {
    for (const folder of this.#folders) {
      unless(CLOSED, () => {
        const claim = join(folder, `.${this.#owner}${CLAIM}`)
        fs.writeFileSync(claim, '')
        this.#claims.push(claim)
      })
    }
    const rival = this.#findRival()
    if (rival) this.release()
    return rival
  }

  /** Another writer's live claim. On the way, it clears up after those that were killed. */
  #findRival(): string | undefined {
    for (const folder of this.#folders) {
      const names = unless(CLOSED, () => fs.readdirSync(folder)) ?? []
      for (const name of names.filter((name) => name.endsWith(CLAIM))) {
        const owner = name.slice(1, -CLAIM.length)
        if (owner === this.#owner) continue
        const claim = join(folder, name)
        const isAbandoned = isGone(owner) || hasExpired(claim)
        if (!isAbandoned) return claim
        clearUpAfter(owner, folder, names)
      }
    }
    return undefined
  }
}

function clearUpAfter(owner: string, folder: string, names: string[]): void {
  for (const litter of names.filter((name) => name.startsWith(`.${owner}.`)))
    ifPossible(() => fs.unlinkSync(join(folder, litter)))
}

function hasExpired(claim: string): boolean {
  const renewed = ifPossible(() => fs.statSync(claim).mtimeMs)
  return renewed !== undefined && Date.now() - renewed > EXPIRY_MS
}
