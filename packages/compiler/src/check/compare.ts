import { dirname } from 'node:path'
import { warningAt } from '@propkit/core'
import { cite } from '@propkit/core/messages'
import { relativePath } from '../files/paths.ts'
import type { CheckedFile } from './check-file.ts'
import { type Finding, listOf } from './finding.ts'
import type { Signature } from './signature.ts'

/** Long keys often differ only at their end. */
const KEY_LENGTH = 100

/** How a translation's reader would find its base. */
function nameOf(base: CheckedFile, translation: CheckedFile): string {
  return relativePath(dirname(translation.path), base.path)
}

export function findUnknownKeys(translation: CheckedFile, base: CheckedFile): Finding[] {
  const baseName = nameOf(base, translation)
  return [...translation.messages]
    .filter(([key]) => !base.messages.has(key))
    .map(([key, { entry }]) => {
      const message = `${cite(key, KEY_LENGTH)} is not in ${baseName}. Remove it, or correct its name.`
      return { ...warningAt(entry.source, entry.start, 'unknown-key', message), keys: [key] }
    })
}

export function findMismatches(translation: CheckedFile, base: CheckedFile): Finding[] {
  const baseName = nameOf(base, translation)
  return [...translation.messages].flatMap(([key, { entry, signature }]) => {
    const original = base.messages.get(key)
    const difference =
      signature && original?.signature && differenceOf(signature, original.signature)
    if (!difference) return []
    const { line } = original.entry.source.locate(original.entry.start)
    const message = `Unlike ${baseName}:${line}, this ${difference}. Use the same placeholders in both.`
    const diagnostic = warningAt(entry.source, entry.valueStart, 'placeholder-mismatch', message)
    return [{ ...diagnostic, keys: [key] }]
  })
}

function differenceOf(own: Signature, base: Signature): string {
  const braced = (names: string[]): string => listOf(names.map((name) => `{${name}}`))
  // A language without plurals or genders has no use for an argument that only chooses.
  const lacking = [...base.shown].filter((name) => !own.kinds.has(name))
  const extra = [...own.kinds.keys()].filter((name) => !base.kinds.has(name))
  // A plain `{0}` takes anything, and translators rightly turn one into a choice.
  const retyped = [...own.kinds].filter(
    ([name, kind]) =>
      kind !== 'text' && base.kinds.get(name) === (kind === 'date' ? 'number' : 'date'),
  )
  return listOf([
    ...(lacking.length > 0 ? [`lacks ${braced(lacking)}`] : []),
    ...(extra.length > 0 ? [`has ${braced(extra)}`] : []),
    ...retyped.map(([name, kind]) => `needs a ${kind} for {${name}}`),
  ])
}

/** One finding for all the keys that a locale shows in the base's language. */
export function missingKeys(translation: CheckedFile, base: CheckedFile, keys: string[]): Finding {
  const count = keys.length === 1 ? '1 key' : `${keys.length} keys`
  const message = `Translate ${count} of ${nameOf(base, translation)}: ${listOf(keys.map((key) => cite(key, KEY_LENGTH)))}.`
  return { ...warningAt(translation.source, 0, 'missing-key', message), keys }
}
