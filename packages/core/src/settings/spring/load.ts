import { errorAt } from '../../diagnostics/diagnostic.ts'
import type { Entry } from '../../read/entries.ts'
import type { Source } from '../../read/source.ts'
import type { Loader } from '../open.ts'
import { type Document, isActive, toDocument } from './activation.ts'
import { readSpringDocuments } from './documents.ts'
import { mergeDocuments } from './merge.ts'
import { activeProfiles } from './profiles.ts'

/** The file's active documents, then those of each profile's file beside it. Later ones win. */
export function loadSpring(source: Source, loader: Loader): Map<string, Entry> {
  const { options, open, report, sourceOf } = loader
  const documentsOf = (from: Source) =>
    readSpringDocuments(from, report, options).map((entries) => toDocument(entries, report))
  const merge = (documents: Document[]) => mergeDocuments(documents.map(({ settings }) => settings))

  const own = documentsOf(source)
  const unconditional = own.filter(({ onProfile, needsCloud }) => !onProfile[0] && !needsCloud)
  const profiles = activeProfiles(merge(unconditional), loader)

  const name = source.file?.split(/[/\\]/).at(-1) ?? 'application'
  const beside = [...profiles].flatMap((profile) => {
    const path = `${name.replace(/\.properties$/, '')}-${profile}.properties`
    const input = open(path, source.file)
    if (!input) return []
    if (!('refused' in input)) return documentsOf(sourceOf(input))
    const message = `Cannot read the profile's file ${JSON.stringify(path)}: ${input.refused}.`
    report(errorAt(source, 0, 'include-refused', message))
    return []
  })

  return merge([...own, ...beside].filter((document) => isActive(document, profiles, report)))
}
