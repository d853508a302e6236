import { type Diagnostic, type Entry, leavesOf, type Report, warningAt } from '@propkit/core'
import { intlTag, parseTag } from '@propkit/core/locales'
import {
  type Branch,
  type Leaf,
  loadEntries,
  shape,
  warnAboutSecrets,
} from '@propkit/core/settings'
import type { Disk } from '../files/disk.ts'
import { withSlashes } from '../files/paths.ts'
import { chainOf, normalTag } from '../locales/chain.ts'
import { planChunks, ROOT_TAG } from '../locales/chunks.ts'
import { type Family, findFamily, tagOf } from '../locales/family.ts'
import { type CompiledMessage, compileMessage } from '../messages/index.ts'
import type { Config } from '../options/config.ts'
import { applySeverity } from '../options/severity.ts'
import type { FileOptions } from '../options/types.ts'
import { createOpen } from './open.ts'
import type { Request } from './request.ts'

/** What a module holds, whatever it is then printed as. */
export interface Model {
  file: string
  options: FileOptions
  tree: Branch
  /** The function of each leaf, where `messages` is on. */
  messages: Map<Leaf, CompiledMessage> | undefined
  /** The locale that messages format for. */
  locale: string
  /** Set on the base file of a family. With `locale`, a build has no chunks. */
  loader: { tags: string[]; chunks: Map<string, string> | undefined } | undefined
  diagnostics: Diagnostic[]
}

/** Reads a file, and those that it inherits from or includes, as the options say. */
export function analyze(
  { file, chunk }: Request,
  options: FileOptions,
  config: Config,
  disk: Disk,
): Model {
  const { baseLocale = 'en', locales = options.locale !== undefined } = options
  const family = locales ? findFamily(disk, file, baseLocale) : undefined
  const isBase = family?.base === file
  const tag = chunk ?? (family && !isBase ? tagOf(family, file) : options.locale)
  const chain = family && tag ? chainOf(family, tag, options.fallbacks) : []
  const files =
    chunk || (isBase && tag) ? chain : [file, ...chain.filter((other) => other !== file)]

  // Each inherited file warns from a module of its own, unless the build has just one locale.
  const quiet = new Set(
    (isBase && !chunk ? [] : chunk === ROOT_TAG ? files : files.slice(1)).map(withSlashes),
  )
  const diagnostics: Diagnostic[] = []
  const report: Report = (found) => {
    const diagnostic = applySeverity(found, options.severity)
    if (diagnostic && (diagnostic.severity === 'error' || !quiet.has(diagnostic.file!)))
      diagnostics.push(diagnostic)
  }

  const load = (path: string): Map<string, Entry> => {
    const content = disk.read(path)
    if (!content) {
      const message = 'The file does not exist.'
      report({ code: 'file-not-found', severity: 'error', message, file: path, line: 1, column: 1 })
      return new Map()
    }
    const own = path === file ? options : { ...options, encoding: config.optionsFor(path).encoding }
    return loadEntries(
      { file: withSlashes(path), content },
      own,
      createOpen(disk, config.repository, path),
      report,
    )
  }
  const entries = files
    .toReversed()
    .map(load)
    .reduce((inherited, own) => {
      for (const [key, entry] of own) inherited.set(key, entry)
      return inherited
    })

  const tree = shape(entries, options, report)
  warnAboutSecrets(tree, report)
  const loader = isBase && !chunk ? planLoader(family, baseLocale, options) : undefined
  const then = tree.children.get('then')
  if (options.messages && loader && then?.kind === 'leaf') {
    const message =
      '`$load` leaves this message out, since no promise can hold an object with a function named `then`. Rename the key.'
    report(warningAt(then.entry.source, then.entry.start, 'reserved-key', message))
  }

  return {
    file,
    options,
    tree,
    messages: compileMessages(tree, options, report),
    locale: intlTag(parseTag(tag ?? baseLocale)!),
    loader,
    diagnostics,
  }
}

function planLoader(
  family: Family,
  baseLocale: string,
  { locale, fallbacks }: FileOptions,
): Model['loader'] {
  if (locale) return { tags: [normalTag(locale)], chunks: undefined }
  const tags = new Set(family.members.keys())
  if (!tagOf(family, family.base!)) tags.add(normalTag(baseLocale))
  return { tags: [...tags].sort(), chunks: planChunks(family, baseLocale, fallbacks) }
}

function compileMessages(
  tree: Branch,
  { messages, timeZone }: FileOptions,
  report: Report,
): Model['messages'] {
  if (!messages) return undefined
  const syntax = messages === true ? 'java' : messages
  const compiled = new Map<Leaf, CompiledMessage>()
  for (const leaf of leavesOf(tree)) {
    const entry =
      leaf.value === leaf.entry.value ? leaf.entry : { ...leaf.entry, value: String(leaf.value) }
    compiled.set(leaf, compileMessage(entry, { syntax, timeZone }, report))
  }
  return compiled
}
