import { decode, type Entry, type Source } from '@propkit/core'
import { leavesOf, loadEntries, shape } from '@propkit/core/settings'
import { createOpen } from '../compile/open.ts'
import type { Disk } from '../files/disk.ts'
import { withSlashes } from '../files/paths.ts'
import type { FileOptions } from '../options/types.ts'
import { repeatedEntries } from './duplicates.ts'
import { findByteOrderMark, findDoubleEncoding } from './encoding.ts'
import type { Finding } from './finding.ts'
import { checkMessage } from './message.ts'
import type { Signature } from './signature.ts'

export interface CheckedFile {
  path: string
  source: Source
  /** Whether there was a text to read. Otherwise nothing is known of its keys. */
  isRead: boolean
  /** The entries in force, by key. */
  entries: Map<string, Entry>
  /** The entries that a module would hold, by key. A signature is absent where it is not known. */
  messages: Map<string, { entry: Entry; signature: Signature | undefined }>
  findings: Finding[]
}

/** What Maven or Spring fills in later. */
const GAPS = new Set(['unfiltered-token', 'unresolved-placeholder'])

/** Everything that can be told from one file. */
export function checkFile(
  path: string,
  options: FileOptions,
  disk: Disk,
  repository: string,
): CheckedFile {
  const { encoding, pick, omit, placeholders } = options
  const file = withSlashes(path)
  const stored = disk.read(path)
  const content = stored ?? new Uint8Array()
  const source = decode(content, { encoding, file }, () => {})
  const findings: Finding[] = []
  const find = (finding: Finding | undefined): void => void (finding && findings.push(finding))

  const entries = loadEntries({ file, content }, options, createOpen(disk, repository, path), find)
  const syntax = options.messages === true ? 'java' : options.messages || undefined
  const messages: CheckedFile['messages'] = new Map()
  // A placeholder may name an inherited key, so one that this file cannot resolve is no fault.
  const findGap = (found: Finding) => find(GAPS.has(found.code) ? found : undefined)
  for (const { entry } of leavesOf(shape(entries, { pick, omit, placeholders }, findGap))) {
    find(findDoubleEncoding(entry))
    messages.set(entry.key, { entry, signature: checkMessage(entry, syntax, find) })
  }

  if (!isPlainJava(options) || findings.some(({ severity }) => severity === 'error')) {
    for (const finding of findings) finding.fix = undefined
  } else {
    const duplicates = findings.filter(({ code }) => code === 'duplicate-key')
    const repairs = duplicates.length > 0 ? repeatedEntries(source) : undefined
    for (const duplicate of duplicates) duplicate.fix = repairs!.get(duplicate.line)
  }
  find(findByteOrderMark(source, content, encoding))
  const isRefused = source.text === '' && findings.some(({ severity }) => severity === 'error')
  return { path, source, isRead: !!stored && !isRefused, entries, messages, findings }
}

/** Only then is each value the text between its offsets, which a repair relies on. */
function isPlainJava(options: FileOptions): boolean {
  const { dialect = 'java', profiles, placeholders } = options
  const { lineSeparator, keySeparator, commentPrefix } = options
  const isChanged =
    profiles?.length || placeholders || lineSeparator || keySeparator || commentPrefix
  return dialect === 'java' && !isChanged
}
