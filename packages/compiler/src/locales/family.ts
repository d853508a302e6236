import { basename, dirname, join } from 'node:path'
import { candidates, parseTag } from '@propkit/core/locales'
import { type Disk, isListed } from '../files/disk.ts'
import type { Config } from '../options/config.ts'
import { tagInName } from './file-tags.ts'

/** The files that are translations of each other. */
export interface Family {
  /** The file without a locale in its name, or else that of the base locale, where there is one. */
  base: string | undefined
  /** The file of each locale, by its tag in the usual spelling. */
  members: Map<string, string>
}

const EXTENSION = '.properties'

/** The family of a file. One that has no translations is the base of a family of its own. */
export function findFamily(disk: Disk, file: string, baseLocale: string): Family {
  const folder = dirname(file)
  const name = basename(file)
  const stem = name.slice(0, -EXTENSION.length)
  const family = (members: Map<string, string>, unsuffixed?: string): Family => ({
    base:
      unsuffixed ??
      candidates(parseTag(baseLocale)!)
        .map((tag) => members.get(tag))
        .find(Boolean),
    members,
  })

  // Each way to read the file's path as that of a translation.
  const readings: Family[] = []
  if (tagInName(stem)) readings.push(family(byName(disk, folder, '')))
  for (const { index } of stem.matchAll(/_/g)) {
    if (!tagInName(stem.slice(index + 1))) continue
    const members = byName(disk, folder, stem.slice(0, index + 1))
    readings.push(family(members, listed(disk, folder, stem.slice(0, index) + EXTENSION)))
  }
  // Where locales are suffixes, a folder such as `io` or `hr` is a Java package.
  const suffixed = byName(disk, folder, `${stem}_`)
  const isLocaleFolder = tagInName(basename(folder)) && suffixed.size === 0
  if (isLocaleFolder && byName(disk, dirname(folder), `${stem}_`).size === 0) {
    readings.push(
      family(byFolder(disk, dirname(folder), name), listed(disk, dirname(folder), name)),
    )
  }
  const withBase = readings.find(({ base }) => base)
  if (withBase) return withBase

  // `user_id.properties` is a base, not Indonesian, where `user_id_de.properties` lies beside it.
  const own = suffixed.size > 0 ? suffixed : byFolder(disk, folder, name)
  return (own.size === 0 && readings[0]) || family(own, file)
}

/** The same, without the translations that the config excludes. */
export function familyOf(disk: Disk, file: string, baseLocale: string, config: Config): Family {
  const { base, members } = findFamily(disk, file, baseLocale)
  const isKept = (member: string) => member === file || member === base || !config.excludes(member)
  return { base, members: new Map([...members].filter(([, member]) => isKept(member))) }
}

/** The tag of a file in its family. The file without a locale in its name has none. */
export function tagOf({ members }: Family, file: string): string | undefined {
  return [...members].find(([, member]) => member === file)?.[0]
}

/** `app_de_AT.properties` for the prefix `app_`, and `de-AT.properties` for none. */
function byName(disk: Disk, folder: string, prefix: string): Map<string, string> {
  const names = disk.list(folder, prefix).filter((name) => name.endsWith(EXTENSION))
  return byTag(
    names.map((name) => [name.slice(prefix.length, -EXTENSION.length), join(folder, name)]),
  )
}

/** `de-AT/app.properties`. */
function byFolder(disk: Disk, parent: string, name: string): Map<string, string> {
  const folders = disk
    .subfolders(parent)
    .filter((folder) => tagInName(folder) && listed(disk, join(parent, folder), name))
  return byTag(folders.map((folder) => [folder, join(parent, folder, name)]))
}

function byTag(files: [written: string, file: string][]): Map<string, string> {
  const members = new Map<string, string>()
  for (const [written, file] of files) {
    const tag = tagInName(written)
    // As in Java, `he` is preferred to `iw`.
    if (tag && (!members.has(tag) || written.startsWith(tag.slice(0, 2)))) members.set(tag, file)
  }
  return members
}

function listed(disk: Disk, folder: string, name: string): string | undefined {
  return isListed(disk, folder, name) ? join(folder, name) : undefined
}
