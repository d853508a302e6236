import type { InputFile } from '../worker/contract.ts'

/** What Chromium adds to the second item of one name in a drop, as in `messages (1).properties`. */
const NUMBER = / \(\d+\)(?=(\.\w+)?$)/

/** The name of two files that came without their folders. */
export function repeatedFile(files: InputFile[]): string | undefined {
  return repeatedAmong(files.map(({ path }) => path).filter((path) => !path.includes('/')))
}

/** The name of two folders that came without what lies above them. */
export function repeatedFolder(files: InputFile[]): string | undefined {
  const folders = files.flatMap(({ path }) => /^[^/]+(?=\/)/.exec(path) ?? [])
  return repeatedAmong([...new Set(folders)])
}

function repeatedAmong(names: string[]): string | undefined {
  const seen = new Set<string>()
  for (const name of names.map((numbered) => numbered.replace(NUMBER, ''))) {
    if (seen.has(name)) return name
    seen.add(name)
  }
  return undefined
}
