import { errorAt, type Report, warningAt } from '../diagnostics/diagnostic.ts'
import { MAX_FILE_BYTES } from '../limits.ts'
import { createSource, type Source } from './source.ts'

export interface DecodeOptions {
  /**
   * How bytes become text. `'auto'` tries UTF-16, then strict UTF-8, then ISO-8859-1. Any name
   * that `TextDecoder` knows works too. A byte-order mark always wins.
   * @default 'auto'
   */
  encoding?: string
  /** The name to use in diagnostics. */
  file?: string
}

export interface DecodedSource extends Source {
  /** The canonical lower-case name of the encoding that was used. `utf-8` for a string. */
  encoding: string
  /** Whether the input began with a byte-order mark, which `text` leaves out. */
  bom: boolean
}

const LATIN_1 = 'iso-8859-1'

/** The encoding of each byte-order mark, by its first two bytes. */
const MARKS: Record<number, string> = { 0xefbb: 'utf-8', 0xfffe: 'utf-16le', 0xfeff: 'utf-16be' }

/** Turns what a file holds into text. After an error, bytes that cannot be read are U+FFFD. */
export function decode(
  input: string | Uint8Array,
  { encoding: name = 'auto', file }: DecodeOptions,
  report: Report,
): DecodedSource {
  const result = (text: string, encoding = 'utf-8'): DecodedSource => {
    const bom = text.charCodeAt(0) === 0xfeff
    return { ...createSource(text.slice(+bom), file), encoding, bom }
  }
  const refuse = (code: string, message: string, source = result(''), at = 0): DecodedSource => {
    report(errorAt(source, at, code, message))
    return source
  }

  if (input.length > MAX_FILE_BYTES)
    return refuse('limit-exceeded', 'The file is over the limit of 128 MiB.')
  if (typeof input === 'string') return result(input)

  // UTF-32 has two zero bytes side by side in its first character, a mark included.
  if (
    input.length > 3 &&
    !(input[0]! | input[1]! && input[2]! | input[3]!) &&
    !(input[5]! | input[6]!)
  )
    return refuse('invalid-encoding', 'The file is UTF-32. Save it as UTF-8.')

  const label =
    MARKS[(input[0]! << 8) | input[1]!] ?? (name === 'auto' ? unmarkedUtf16(input) : name)
  const latin1 = () => result(new TextDecoder('utf-16le').decode(new Uint16Array(input)), LATIN_1)
  // To `TextDecoder` these names mean windows-1252, which differs from Java in 0x80 to 0x9F.
  if (/(8859\D?|^l(atin.?)?)1$/i.test(label!)) return latin1()

  const read = (fatal: boolean): DecodedSource => {
    const decoder = new TextDecoder(label, { fatal, ignoreBOM: true })
    // Some releases of Node read windows-1252 as ISO-8859-1, unless it is streamed.
    return result(decoder.decode(input, { stream: !!label }) + decoder.decode(), decoder.encoding)
  }
  try {
    return read(true)
  } catch {
    const lenient = read(false)
    const at = lenient.text.search(/\uFFFD|$/)
    const problem = `The file is not valid ${label ?? 'UTF-8'}`
    if (label) {
      const message = `${problem}. Save it as UTF-8, or set \`encoding\`.`
      return refuse('invalid-encoding', message, lenient, at)
    }
    // Nobody types the controls 0x80 to 0x9F; windows-1252 has € and curly quotes there.
    const likely = input.some((byte) => byte >> 5 === 4) ? 'windows-1252' : LATIN_1
    const message = `${problem}, so it was read as ISO-8859-1. Save it as UTF-8, or set \`encoding\`, probably to '${likely}'.`
    report(warningAt(lenient, at, 'encoding-fallback', message))
    return latin1()
  }
}

/** In UTF-16 each ASCII character has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  let lean = 0
  // Nearly every file starts with two, which settle it. Further on, letters such as 一 lean the other way.
  for (let at = -1; (at = bytes.indexOf(0, at + 1)) >= 0;) {
    lean += at % 2 ? 1 : -1
    if (Math.abs(lean) > (at < 4 ? 1 : 1 + bytes.length / 64))
      return lean < 0 ? 'utf-16be' : 'utf-16le'
  }
  return undefined
}
