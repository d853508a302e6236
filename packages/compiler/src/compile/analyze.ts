import { type Diagnostic, type Entry, type Report, warningAt } from '@propkit/core'
import { intlTag, parseTag } from '@propkit/core/locales'
import { type Branch, type Leaf, leavesOf, shape, warnAboutSecrets } from '@propkit/core/settings'
import type { Disk } from '../files/disk.ts'
import { withSlashes } from '../files/paths.ts'
import { chainOf, normalTag } from '../locales/chain.ts'
import { planChunks, ROOT_TAG } from '../locales/chunks.ts'
import { type Family, familyOf, tagOf } from '../locales/family.ts'
import { type CompiledMessage, compileMessage } from '../messages/index.ts'
import type { Config } from '../options/config.ts'
import { applySeverity } from '../options/severity.ts'
import type { FileOptions } from '../options/types.ts'
import { compareShapes, loadChain } from './inherit.ts'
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

const ignore: Report = () => {}

/** Reads a file, and those that it inherits from or includes, as the options say. */
export function analyze(
  { file, chunk }: Request,
  options: FileOptions,
  config: Config,
  disk: Disk,
): Model {
  const { baseLocale = 'en', locales = options.locale !== undefined } = options
  const family = locales ? familyOf(disk, file, baseLocale, config) : undefined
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

  const tree = shape(loadChain(files, options, config, disk, report), options, report)
  const isTranslated = family !== undefined && family.members.size > 0
  // In a translation, `password` is a label in whatever language.
  if (!isTranslated) warnAboutSecrets(tree, report)
  if (files.length > 1 && (options.nested || options.lists || options.coerce)) {
    const base = shape(loadChain(files.slice(-1), options, config, disk, ignore), options, ignore)
    compareShapes(tree, base, report)
  }
  const loader = isBase && !chunk ? planLoader(family, baseLocale, options) : undefined
  const then = tree.children.get('then')
  if (options.messages && loader && then?.kind === 'leaf') {
    const message =
      '`$load` leaves this message out, since no promise can hold an object with a function named `then`. Rename the key.'
    report(warningAt(then.entry.source, then.entry.start, 'reserved-key', message))
  }

  const locale = parseTag(tag ?? baseLocale)!
  const languages = new Map(
    files.map((path) => [
      withSlashes(path),
      parseTag((family && tagOf(family, path)) ?? baseLocale)![0],
    ]),
  )
  const foreignLanguageOf = ({ source }: Entry): string | undefined => {
    const language = isTranslated || chunk ? languages.get(source.file!) : undefined
    return language === locale[0] ? undefined : language
  }

  return {
    file,
    options,
    tree,
    messages: compileMessages(tree, options, foreignLanguageOf, report),
    locale: intlTag(locale),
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
  foreignLanguageOf: (entry: Entry) => string | undefined,
  report: Report,
): Model['messages'] {
  if (!messages) return undefined
  const syntax = messages === true ? 'java' : messages
  const compiled = new Map<Leaf, CompiledMessage>()
  for (const leaf of leavesOf(tree)) {
    const entry =
      leaf.value === leaf.entry.value ? leaf.entry : { ...leaf.entry, value: String(leaf.value) }
    compiled.set(
      leaf,
      compileMessage(entry, { syntax, timeZone, language: foreignLanguageOf(entry) }, report),
    )
  }
  return compiled
}
