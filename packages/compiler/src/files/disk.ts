import { dirname } from 'node:path'
import { type FileSystem, ifPresent } from './file-system.ts'

/** What a compile step may look at. */
export interface Disk {
  read(file: string): Uint8Array | undefined
  /** The names in a folder, sorted. */
  list(folder: string): readonly string[]
  /** The path without symlinks, where it exists. */
  resolve(path: string): string | undefined
}

/** Everything whose change could change a result. */
export interface Dependencies {
  files: Set<string>
  /** Files that were looked for and not found. */
  missing: Set<string>
  /** Folders in which it matters which files there are. */
  folders: Set<string>
}

/** A view for one pass over the files: it lists each folder once. */
export function createDisk(fs: FileSystem): Disk {
  const listings = new Map<string, string[]>()
  return {
    read: (file) => ifPresent(() => fs.readFileSync(file)),
    resolve: (path) => ifPresent(() => fs.realpathSync(path)),
    list(folder) {
      let names = listings.get(folder)
      if (!names)
        listings.set(folder, (names = ifPresent(() => fs.readdirSync(folder).sort()) ?? []))
      return names
    },
  }
}

export function noDependencies(): Dependencies {
  return { files: new Set(), missing: new Set(), folders: new Set() }
}

/** The same disk, noting in `dependencies` all that is asked of it. */
export function recording(
  disk: Disk,
  { files, missing, folders }: Dependencies,
  onRead: (file: string, content: Uint8Array) => void,
): Disk {
  const note = <T>(path: string, found: T): T => {
    ;(found === undefined ? missing : files).add(path)
    return found
  }
  return {
    read(file) {
      const content = note(file, disk.read(file))
      if (content) onRead(file, content)
      return content
    },
    resolve: (path) => note(path, disk.resolve(path)),
    list(folder) {
      folders.add(folder)
      return disk.list(folder)
    },
  }
}

export interface FileEvent {
  kind: 'create' | 'update' | 'delete'
  file: string
}

export function isAffected(
  { files, missing, folders }: Dependencies,
  { kind, file }: FileEvent,
): boolean {
  if (files.has(file) || missing.has(file)) return true
  // A new language may come as a new folder, as in `de/app.properties`.
  return kind !== 'update' && (folders.has(dirname(file)) || folders.has(dirname(dirname(file))))
}
