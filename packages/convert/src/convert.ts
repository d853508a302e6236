import { createSource, warningAt } from '@propkit/core'
import type { Input, Settings } from './format.ts'
import type { OutputFormat } from './formats.ts'
import { arrange } from './keys/arrange.ts'
import { entriesOf, type Model } from './model.ts'
import { fail, failTooDeep, OptionError } from './problems.ts'
import { type ConvertOptions, resolveSettings } from './settings.ts'

/**
 * Converts what a file holds to another format. BSON comes out as bytes, and all else as text.
 * Rejects with a `PropertiesError` for bad input, or for a key that the target cannot hold.
 */
export function convert(
  input: string | Uint8Array,
  options: ConvertOptions & { to: 'bson' },
): Promise<Uint8Array>
export function convert(
  input: string | Uint8Array,
  options?: ConvertOptions & { to?: Exclude<OutputFormat, 'bson'> },
): Promise<string>
export function convert(
  input: string | Uint8Array,
  options?: ConvertOptions,
): Promise<string | Uint8Array>
export async function convert(
  input: Input,
  options: ConvertOptions = {},
): Promise<string | Uint8Array> {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new OptionError('convert takes what a file holds, as a string or a Uint8Array.')
  }
  const settings = resolveSettings(options)
  return writeModel(await readModel(input, settings), settings)
}

export async function readModel(input: Input, settings: Settings): Promise<Model> {
  const { read } = await settings.from.reader!()
  try {
    return await read(input, settings)
  } catch (error) {
    // The libraries recurse, and run out of stack long after the limit but before it is checked.
    if (!(error instanceof RangeError && error.message.includes('call stack'))) throw error
    failTooDeep(createSource('', settings.file), 0)
  }
}

export async function writeModel(model: Model, settings: Settings): Promise<string | Uint8Array> {
  const { write } = await settings.to.writer!()
  const holdsDocuments = settings.to.name === 'yaml' || settings.to.name === 'properties'
  return write(arrange(holdsDocuments ? model : joinDocuments(model, settings), settings), settings)
}

export function joinDocuments(model: Model, { to, report }: Settings): Model {
  const second = model.documents[1]?.[0]
  if (!second) return model

  const entries = entriesOf(model)
  const seen = new Set<string>()
  for (const { key, part, source, start } of entries) {
    const id = JSON.stringify([part, key])
    if (seen.has(id)) {
      const message = `${to.title} cannot hold ${JSON.stringify(key)}: it is set in more than one document. Convert to YAML or .properties, which keep documents apart.`
      fail(source, start, 'unsupported-entry', message)
    }
    seen.add(id)
  }
  const message = `${to.title} holds one document, so the one that starts here was joined to the first.`
  report(warningAt(second.source, second.start, 'documents-joined', message))
  return { ...model, documents: [entries] }
}
