import fs from 'node:fs'
import { dirname } from 'node:path'
import { Failure } from '../failure.ts'
import { ifPossible, unless } from './attempt.ts'
import { isHeld, renamePatiently } from '../temporary/index.ts'

/** New content for one file, in steps, so that several files can change together or not at all. */
export class Replacement {
  readonly #target: string
  readonly #before: Uint8Array | undefined
  readonly #after: Uint8Array
  readonly #temporary: string
  #inPlace = false

  constructor(
    target: string,
    before: Uint8Array | undefined,
    after: Uint8Array,
    temporaryIn: (folder: string) => string,
  ) {
    this.#target = target
    this.#before = before
    this.#after = after
    this.#temporary = temporaryIn(dirname(target))
  }

  /** Does all that is likely to fail, and leaves the file as it is. */
  prepare(): void {
    // A rename asks only the folder for permission.
    if (this.#before) fs.accessSync(this.#target, fs.constants.W_OK)
    this.#stage(this.#after)
  }

  commit(): void {
    this.#install(this.#after, this.#before)
  }

  undo(): void {
    if (!this.#before) return fs.unlinkSync(this.#target)
    this.tidy()
    this.#stage(this.#before)
    this.#install(this.#before, this.#after)
  }

  tidy(): void {
    ifPossible(() => fs.unlinkSync(this.#temporary))
  }

  /** Writes the file's successor beside it, and learns whether that can take its place. */
  #stage(content: Uint8Array): void {
    const old = fs.statSync(this.#target, { throwIfNoEntry: false })
    create(this.#temporary, content, old ? 0o600 : 0o666)
    this.#inPlace = old !== undefined && (old.nlink > 1 || !inherit(this.#temporary, old))
  }

  #install(content: Uint8Array, current: Uint8Array | undefined): void {
    if (this.#inPlace) return overwrite(this.#target, content, current!)
    try {
      renamePatiently(fs, this.#temporary, this.#target)
    } catch (error) {
      // A file that is mounted by itself, as into a container, cannot be replaced.
      if (!current || !isHeld(error)) throw error
      overwrite(this.#target, content, current)
    }
  }
}

function create(path: string, content: Uint8Array, mode: number): void {
  fs.writeFileSync(path, content, { flag: 'wx', mode, flush: true })
}

/** Gives a file the owner and permissions of another. Returns whether this user may do that. */
function inherit(path: string, { uid, gid, mode }: fs.Stats): boolean {
  const done = unless(['EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP'], () => {
    const own = fs.statSync(path)
    if (own.uid !== uid || own.gid !== gid) fs.chownSync(path, uid, gid)
    fs.chmodSync(path, mode & 0o7777)
    return true
  })
  return done ?? false
}

/**
 * Writes into the file itself, which keeps its owner, links and mounts. This can be cut off
 * halfway, so a copy of the old content lies beside the file for as long as it takes.
 */
function overwrite(path: string, content: Uint8Array, current: Uint8Array): void {
  const backup = `${path}.${Date.now()}.propkit-backup`
  const file = fs.openSync(path, 'r+')
  let isWhole = true
  const fill = (bytes: Uint8Array) => {
    isWhole = false
    for (let at = 0; at < bytes.length;) at += fs.writeSync(file, bytes, at, bytes.length - at, at)
    fs.ftruncateSync(file, bytes.length)
    fs.fsyncSync(file)
    isWhole = true
  }

  try {
    create(backup, current, 0o600)
    fill(content)
  } catch (error) {
    if (!isWhole) ifPossible(() => fill(current))
    if (isWhole) throw error
    throw new Failure(`${path}: the write broke off. What the file held is in ${backup}`)
  } finally {
    if (isWhole) ifPossible(() => fs.unlinkSync(backup))
    fs.closeSync(file)
  }
}
