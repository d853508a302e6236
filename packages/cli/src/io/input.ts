import fs from 'node:fs'
import {
  createFramer,
  decode,
  type Diagnostic,
  formatDiagnostic,
  MAX_FILE_BYTES,
  readEntries,
} from '@propkit/core'
import { Failure } from '../failure.ts'

/** A file named on the command line, or standard input. It serves as the options to decode it. */
export interface Input {
  /** As it was given. `-` is standard input. */
  path: string
  /** The name to show. */
  file: string
  encoding: string
  bytes: Uint8Array
}

export async function readInput(path: string, encoding: string): Promise<Input> {
  if (path === '-')
    return { path, file: '<stdin>', encoding, bytes: await readUpToLimit(process.stdin) }
  const stats = fs.statSync(path)
  if (stats.isDirectory()) throw new Failure(`${path}: is a folder, not a file`)
  const bytes =
    stats.isFile() && stats.size <= MAX_FILE_BYTES
      ? fs.readFileSync(path)
      : await readUpToLimit(fs.createReadStream(path))
  return { path, file: path, encoding, bytes }
}

/** Stops once it has enough for the decoder to refuse. */
async function readUpToLimit(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = []
  let length = 0
  for await (const chunk of stream) {
    chunks.push(chunk)
    if ((length += chunk.length) > MAX_FILE_BYTES) break
  }
  return Buffer.concat(chunks)
}

/** The keys and values, in file order. */
export function readValues(input: Input): Map<string, string> {
  const diagnostics: Diagnostic[] = []
  const report = (diagnostic: Diagnostic) => diagnostics.push(diagnostic)
  const entries = readEntries(decode(input.bytes, input, report), report)
  stopOnError(input, diagnostics)
  return new Map(entries.map(({ key, value }) => [key, value]))
}

const MOST_SHOWN = 20

/** Prints warnings, or ends the command where there is an error among them. */
export function stopOnError(input: Input, diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return
  const frame = createFramer(decode(input.bytes, input, () => {}))
  const texts = diagnostics
    .slice(0, MOST_SHOWN)
    .map((found) => formatDiagnostic(found, frame(found)))
  if (diagnostics.length > MOST_SHOWN)
    texts.push(`${input.file}: ${diagnostics.length - MOST_SHOWN} more`)
  if (diagnostics.some(({ severity }) => severity === 'error')) throw new Failure(texts.join('\n'))
  console.error(texts.join('\n'))
}

export function missingKey({ file }: Input, key: string): Failure {
  return new Failure(`${file}: there is no key ${JSON.stringify(key)}`)
}
