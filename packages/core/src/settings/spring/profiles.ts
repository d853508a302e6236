import { warningAt } from '../../diagnostics/diagnostic.ts'
import type { Entry } from '../../read/entries.ts'
import { splitList } from '../lists.ts'
import type { Loader } from '../open.ts'
import { createResolver } from '../placeholders/resolve.ts'

const PROFILE_NAME = /^[\p{L}\d][\p{L}\d._+@-]*$/u

/**
 * The profiles in force, weakest first, given the settings that apply under any profile. The
 * `profiles` option stands where Spring has its command line: it replaces `spring.profiles.active`.
 */
export function activeProfiles(
  settings: ReadonlyMap<string, Entry>,
  { options, report }: Loader,
): Set<string> {
  // Spring resolves placeholders in these keys itself. One that fails is no profile's name below.
  const resolve = createResolver(settings, options, () => {})

  const namesIn = (entry: Entry): string[] => {
    const names = splitList(resolve(entry).value).filter(Boolean)
    if (names.every((name) => PROFILE_NAME.test(name))) return names
    const message = `${JSON.stringify(entry.key)} does not hold the names of profiles, so it is passed over. Name them in \`profiles\`.`
    report(warningAt(entry.source, entry.valueStart, 'unknown-profile', message))
    return []
  }
  const listed = (name: string): string[] => {
    const key = `spring.profiles.${name}`
    if (settings.has(key)) return namesIn(settings.get(key)!)
    const items: Entry[] = []
    for (let item; (item = settings.get(`${key}[${items.length}]`));) items.push(item)
    return items.flatMap(namesIn)
  }

  const chosen = options.profiles?.length ? options.profiles : listed('active')
  const named = [listed('include'), chosen].flat()
  const defaults = named.length > 0 ? [] : listed('default')
  const pending = [named, defaults, ['default']].find((names) => names.length > 0)!.reverse()

  // The members of a group come straight after it.
  const profiles = new Set<string>()
  for (let name; (name = pending.pop()) !== undefined;) {
    if (profiles.has(name)) continue
    profiles.add(name)
    for (const member of listed(`group.${name}`).reverse()) pending.push(member)
  }
  return profiles
}
