import type { Entry, Report } from '@propkit/core'
import { parseTag } from '@propkit/core/locales'
import { type Branch, type Leaf, leavesOf } from '@propkit/core/settings'
import { withSlashes } from '../../files/paths.ts'
import { tagOf } from '../../locales/family.ts'
import { type CompiledMessage, compileMessage } from '../../messages/index.ts'
import type { Content } from '../../model.ts'
import type { FileOptions } from '../../options/types.ts'
import type { Sources } from './sources.ts'

/** Gives each leaf its function, where `messages` is on. */
export function compileMessages(
  tree: Branch,
  sources: Sources,
  options: FileOptions,
  report: Report,
): Content {
  if (!options.messages) return { tree, messages: undefined }
  const syntax = options.messages === true ? 'java' : options.messages
  const { timeZone } = options
  const languages = foreignLanguages(sources, options)
  const messages = new Map<Leaf, CompiledMessage>()
  for (const leaf of leavesOf(tree)) {
    const language = languages.get(leaf.entry.source.file!)
    messages.set(leaf, compileMessage(entryWithText(leaf), { syntax, timeZone, language }, report))
  }
  return { tree, messages }
}

/** An item of a list has only a part of its entry's value. */
function entryWithText({ entry, value }: Leaf): Entry {
  return value === entry.value ? entry : { ...entry, value: String(value) }
}

/** The language of each source that is written in another than the module's. */
function foreignLanguages(
  { files, family, chunk, isTranslated, locale: [own] }: Sources,
  { baseLocale = 'en' }: FileOptions,
): Map<string, string> {
  const languages = new Map<string, string>()
  if (!isTranslated && !chunk) return languages
  for (const file of files) {
    const [language] = parseTag((family && tagOf(family, file)) ?? baseLocale)!
    if (language !== own) languages.set(withSlashes(file), language)
  }
  return languages
}
