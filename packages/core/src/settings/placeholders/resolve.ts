import { errorAt, type Report } from '../../diagnostics/diagnostic.ts'
import { MAX_PLACEHOLDER_TEXT, MAX_REFERENCE_DEPTH } from '../../limits.ts'
import type { Entry } from '../../read/entries.ts'
import type { ShapeOptions } from '../options.ts'
import { isCredential, isSecret, type ResolvedEntry } from '../secrets.ts'
import { parsePlaceholders, type Part, type Placeholder } from './parse.ts'

/** An entry, or a value that the user supplied. */
type Definition = Entry | Pick<Entry, 'key' | 'value'>

interface Resolved {
  text: string
  /** The levels of placeholders that went into it. */
  depth: number
  secretFrom?: string
}

/** A definition that is being resolved, and how a message names it. */
interface Step {
  definition: Definition
  label: string
  /** The offset in its value of the placeholder at hand. */
  at: number
}

const TOO_DEEP = `Placeholders are nested over the limit of ${MAX_REFERENCE_DEPTH} levels here.`
const TOO_LONG = 'Placeholders produce text over the limit of 16 MiB here.'

/**
 * Returns a function that resolves the placeholders of an entry, as Spring does. Each definition is
 * resolved once, so each fault is reported once; an entry that it spoils stays as it was written.
 */
export function createResolver(
  entries: ReadonlyMap<string, Entry>,
  { placeholders }: Pick<ShapeOptions, 'placeholders'>,
  report: Report,
): (entry: Entry) => ResolvedEntry {
  const supplied = new Map<string, Definition>()
  for (const [key, value] of Object.entries(placeholders ?? {})) {
    if (value !== undefined) supplied.set(key, { key, value: String(value) })
  }
  const find = (name: string) => supplied.get(name) ?? entries.get(name)

  const results = new Map<Definition, Resolved | undefined>()
  const chain: Step[] = []
  let produced = 0

  const fail = (code: string, message: string): undefined => {
    const { definition, at } = chain.findLast((step) => 'source' in step.definition)!
    const { source, value, valueStart } = definition as Entry
    const isVerbatim = source.text.startsWith(value, valueStart)
    report(errorAt(source, valueStart + (isVerbatim ? at : 0), code, message))
  }
  const chainTo = (label: string) => [...chain.map((step) => step.label), label].join(' → ')

  function resolveDefinition(
    definition: Definition,
    label: string,
    level: number,
  ): Resolved | undefined {
    if (results.has(definition)) return results.get(definition)
    if (chain.some((step) => step.definition === definition)) {
      const message = `These placeholders go round in a circle: ${chainTo(label)}. Give one of them a value.`
      return fail('placeholder-cycle', message)
    }

    const { key, value } = definition
    chain.push({ definition, label, at: 0 })
    const parts = value.includes('${') ? parsePlaceholders(value) : [value]
    const result = parts ? resolveParts(parts, level) : fail('limit-exceeded', TOO_DEEP)
    chain.pop()

    // A file may hold labels; what the user supplies under the name of a credential is one.
    const isSupplied = !('source' in definition)
    if (result?.text && (isSecret(key, result.text) || (isSupplied && isCredential(key))))
      result.secretFrom ??= key
    results.set(definition, result)
    return result
  }

  function resolveParts(parts: Part[], level: number): Resolved | undefined {
    const whole: Resolved = { text: '', depth: 0 }
    for (const part of parts) {
      if (typeof part === 'string') {
        whole.text += part
        continue
      }
      if (produced > MAX_PLACEHOLDER_TEXT) return undefined
      chain.at(-1)!.at = part.start
      if (level === MAX_REFERENCE_DEPTH) return fail('limit-exceeded', TOO_DEEP)
      const piece = resolvePlaceholder(part, level + 1)
      if (!piece) return undefined
      // A definition that was resolved earlier still counts, so the order of lines does not matter.
      if (level + piece.depth >= MAX_REFERENCE_DEPTH) return fail('limit-exceeded', TOO_DEEP)
      if ((produced += piece.text.length) > MAX_PLACEHOLDER_TEXT)
        return fail('limit-exceeded', TOO_LONG)
      whole.text += piece.text
      whole.depth = Math.max(whole.depth, piece.depth + 1)
      whole.secretFrom ??= piece.secretFrom
    }
    return whole
  }

  function resolvePlaceholder(placeholder: Placeholder, level: number): Resolved | undefined {
    const step = chain.at(-1)!
    const name = resolveParts(placeholder.name, level)
    if (!name) return undefined
    step.at = placeholder.start

    // A name may hold a colon, so Spring tries the whole of `a:b` before it takes `b` as a default.
    const { key, value } = step.definition
    const written = value.slice(placeholder.start + 2, placeholder.end - 1)
    const definition = (placeholder.fallback && find(written)) ?? find(name.text)
    const label = name.secretFrom ? '(hidden)' : name.text
    if (definition) return resolveDefinition(definition, label, level)
    if (placeholder.fallback) return resolveParts(placeholder.fallback, level)

    // What looks like a placeholder in a password may be a piece of that password.
    const shown = isSecret(key, value) ? '(hidden)' : label
    const message = `The placeholder ${JSON.stringify(shown)} has no value: ${chainTo(shown)}. Set that key, give it a default as in \${name:default}, or supply it in \`placeholders\`.`
    return fail('unknown-placeholder', message)
  }

  return (entry) => {
    const result = entry.value.includes('${') && resolveDefinition(entry, entry.key, 0)
    if (!result) return entry
    const secretFrom = result.secretFrom === entry.key ? undefined : result.secretFrom
    return { ...entry, value: result.text, secretFrom }
  }
}
