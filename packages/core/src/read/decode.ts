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

/** Turns what a file holds into text. After an error, bytes that cannot be read are U+FFFD. */
export function decode(
  input: string | Uint8Array,
  { encoding: name = 'auto', file }: DecodeOptions,
  report: Report,
): DecodedSource {
  const result = (text: string, encoding = 'utf-8'): DecodedSource => {
    const bom = text[0] === '\uFEFF'
    return { ...createSource(bom ? text.slice(1) : text, file), encoding, bom }
  }
  const refuse = (code: string, message: string): DecodedSource => {
    report(errorAt(result(''), 0, code, message))
    return result('')
  }

  if (input.length > MAX_FILE_BYTES)
    return refuse('limit-exceeded', 'The file is over the limit of 128 MiB.')
  if (typeof input === 'string') return result(input)

  // UTF-32 has two zero bytes side by side in its first character, a mark included.
  if (
    input.length > 3 &&
    !(input[0]! | input[1]! && input[2]! | input[3]!) &&
    !(input[5]! | input[6]!)
  ) {
    return refuse('invalid-encoding', 'The file is UTF-32. Save it as UTF-8.')
  }

  const auto = name === 'auto'
  const label = markedEncoding(input) ?? (auto ? unmarkedUtf16(input) : name)
  // To `TextDecoder` these names mean windows-1252, which differs from Java in 0x80 to 0x9F.
  if (label && /^(iso[-_]?8859[-_]?|l(atin-?)?)1$/i.test(label))
    return result(latin1(input), LATIN_1)

  const strict = new TextDecoder(label, { fatal: true, ignoreBOM: true })
  const { encoding } = strict
  try {
    // Some releases of Node read windows-1252 as ISO-8859-1, unless it is streamed.
    return result(
      strict.decode(input, { stream: encoding !== 'utf-8' }) + strict.decode(),
      encoding,
    )
  } catch {
    const lenient = result(new TextDecoder(label, { ignoreBOM: true }).decode(input), encoding)
    const at = Math.max(0, lenient.text.indexOf('\uFFFD'))
    const problem = `The file is not valid ${encoding.toUpperCase()}`
    if (label) {
      report(
        errorAt(
          lenient,
          at,
          'invalid-encoding',
          `${problem}. Save it as UTF-8, or set \`encoding\`.`,
        ),
      )
      return lenient
    }
    const text = latin1(input)
    // Nobody types the controls 0x80 to 0x9F; windows-1252 has € and curly quotes there.
    const likely = /[\x80-\x9F]/.test(text) ? 'windows-1252' : LATIN_1
    const message = `${problem}, so it was read as ISO-8859-1. Save it as UTF-8, or set \`encoding\`, probably to '${likely}'.`
    report(warningAt(lenient, at, 'encoding-fallback', message))
    return result(text, LATIN_1)
  }
}

function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined
}

/** In UTF-16 each ASCII character has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  // Nearly every file starts with two. Further on, letters such as 一 lean the other way.
  if (bytes[1] === 0 && bytes[3] === 0) return 'utf-16le'
  if (bytes[0] === 0 && bytes[2] === 0) return 'utf-16be'
  let lean = 0
  for (let at = -1; (at = bytes.indexOf(0, at + 1)) >= 0;) lean += at % 2 ? 1 : -1
  if (Math.abs(lean) <= 1 + bytes.length / 64) return undefined
  return lean > 0 ? 'utf-16le' : 'utf-16be'
}

function latin1(bytes: Uint8Array): string {
  return new TextDecoder('utf-16le').decode(new Uint16Array(bytes))
}
