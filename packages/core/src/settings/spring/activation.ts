import { errorAt, type Report } from '../../diagnostics/diagnostic.ts'
import { type Entry, lastOfEachKey } from '../../read/entries.ts'
import { splitList } from '../lists.ts'
import { matchesProfiles } from './profile-expression.ts'

/** A document's settings, apart from the entries that say when it applies. */
export interface Document {
  settings: Map<string, Entry>
  onProfile: Entry[]
  /** Whether it is for a cloud platform, which a build never is. */
  needsCloud: boolean
}

// Spring binds `on-profile`, `onProfile` and `on_profile` alike.
const CONDITION = /^spring\.config\.activate\.on[-_]?(profile|cloud[-_]?platform)(\[\d+\])?$/i

export function toDocument(entries: Entry[], report: Report): Document {
  const settings = lastOfEachKey(entries, report)
  const document: Document = { settings, onProfile: [], needsCloud: false }
  for (const [key, entry] of settings) {
    const condition = CONDITION.exec(key)?.[1]
    if (!condition) continue
    settings.delete(key)
    if (condition.toLowerCase() === 'profile') document.onProfile.push(entry)
    else document.needsCloud = entry.value.trim().toLowerCase() !== 'none'
  }

  const legacy = settings.get('spring.profiles')
  if (legacy) {
    const message =
      'Spring Boot no longer accepts `spring.profiles`. Write `spring.config.activate.on-profile`.'
    report(errorAt(legacy.source, legacy.start, 'invalid-profile', message))
  }
  return document
}

/** A document applies where it names no profile, or where any of its expressions holds. */
export function isActive(
  { onProfile, needsCloud }: Document,
  profiles: ReadonlySet<string>,
  report: Report,
): boolean {
  const results = onProfile.flatMap(({ value, source, valueStart }) =>
    splitList(value).map((expression) => {
      const holds = matchesProfiles(expression, profiles)
      if (holds === undefined) {
        const message = `The profile expression ${JSON.stringify(expression)} is malformed. Join names with & or |, and use parentheses to mix the two.`
        report(errorAt(source, valueStart, 'invalid-profile', message))
      }
      return holds
    }),
  )
  return !needsCloud && (results.length === 0 || results.includes(true))
}
