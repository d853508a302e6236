import { generateEntries } from './generate.ts'

/** A text that is read from a file is one piece in memory, which a joined text need not be. */
export function asRead(text: string): string {
  return Buffer.from(text).toString()
}

/** A file's text, with one line for each generated entry. */
function fileOf(count: number, seed: number, line: (key: string, text: string) => string): string {
  const lines = Object.entries(generateEntries(count, seed)).map(([key, text]) =>
    // The areas and roles of keys repeat, but no two files of a project have the same keys.
    line(key.replace('item', `page${seed}.item`), text.replace('öß', 'oss').replace('é', 'e')),
  )
  return asRead(`${lines.join('\n')}\n`)
}

function filesOf(files: number, keys: number, line: (key: string, text: string) => string) {
  return (): string[] => Array.from({ length: files }, (_, seed) => fileOf(keys, seed, line))
}

const cyrillic = (text: string) =>
  text.replace(/[a-z]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0x3cf))

const escaped = (text: string) =>
  text.replace(/[^ -~]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** The kinds of file that projects have, each by itself, since each asks other work of a parser. */
export const SHAPES: Record<string, () => string[]> = {
  'small files': filesOf(1000, 8, (key, text) => `${key}=${text}`),
  'large files': filesOf(4, 2000, (key, text) => `${key} = ${text}`),
  'sentences as keys': filesOf(20, 400, (key, text) => {
    const sentence = `${text} ${key.replaceAll('.', ' ')}`
    return `${sentence.replaceAll(' ', '\\ ')}=${text}`
  }),
  'raw UTF-8': filesOf(20, 400, (key, text) => `${key}=${cyrillic(text)}`),
  '`\\u` escapes': filesOf(20, 400, (key, text) => `${key}=${escaped(cyrillic(text))}`),
  comments: filesOf(20, 400, (key, text) => `\n# ${text}\n# See ${key}: ${text}\n${key}=${text}`),
  continuations: filesOf(
    20,
    400,
    (key, text) => `${key}=\\\n  ${text} \\\n  ${text} \\\n  ${text}`,
  ),
}
