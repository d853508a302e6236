type Values = Record<string, unknown>

const MOST_LISTED = 5

/**
 * For each file, the keys that no source names. An edit that names a key runs the file's
 * module again, and so also silences the objects that the app still holds.
 */
const unnamed = new Map<string, Set<string>>()
const warned = new Set<string>()

/**
 * In a dev server, makes `values` warn at the first use of a key that `prune` would drop. A message
 * warns when it is called, so that to copy the object is no use of it.
 */
export function watchUnnamed(values: Values, file: string, paths: string[][]): Values {
  unnamed.set(file, new Set(paths.map((path) => path.join('.'))))
  const warn = createWarning(file)
  for (const path of paths) {
    const name = path.at(-1)!
    const owner = path.slice(0, -1).reduce((node, step) => Object(node[step]), values)
    if (!Object.hasOwn(owner, name)) continue
    const value = owner[name]
    const use = () => {
      warn(path.join('.'))
      return value
    }
    const isMessage = typeof value === 'function'
    const watched = (...args: unknown[]) => (use() as (...args: unknown[]) => unknown)(...args)
    // `overlay` reads past the getter, and hands it and the setter on to its copy.
    const get = Object.assign(use, { unwatched: value })
    function set(this: Values, other: unknown): void {
      Object.defineProperty(this, name, { value: other, writable: true })
    }
    Object.defineProperty(owner, name, isMessage ? { value: watched } : { get, set })
  }
  return values
}

/** The keys that are used in one go, as by a loop over all, make one warning. */
function createWarning(file: string): (key: string) => void {
  const pending: string[] = []
  const flush = () => {
    const keys = pending.splice(0)
    const listed = keys.slice(0, MOST_LISTED).map((key) => JSON.stringify(key))
    const more = keys.length > MOST_LISTED ? ` and ${keys.length - MOST_LISTED} more` : ''
    console.warn(
      `[propkit] ${file}: the app read ${listed.join(', ')}${more}, which no source names, so a build would drop it. Add it to \`prune.keep\`.`,
    )
  }
  return (key) => {
    const id = `${file}\n${key}`
    if (warned.has(id) || !unnamed.get(file)!.has(key)) return
    warned.add(id)
    if (pending.push(key) === 1) queueMicrotask(flush)
  }
}
