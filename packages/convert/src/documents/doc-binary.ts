// The parts of [MS-DOC] that give a Word 97 file's text with its paragraphs' properties. The
// libraries for it give bare text, in which neither a heading nor a table can be told.

/** A stretch of the main stream, and the properties of the paragraph or characters in it. */
export interface Run {
  from: number
  to: number
  style: number
  /** The first byte of each property's operand, by its opcode (a "sprm"). */
  properties: Map<number, number>
}

export interface WordFile {
  /** Each character of the body, with its offset in the main stream. */
  characters(): Iterable<[character: string, offset: number]>
  paragraphs: Run[]
  spans: Run[]
  styleNames: string[]
}

/** Where the file information block has the offset and length of each structure in the table stream. */
const FIB = { styles: 0xa2, spanPages: 0xfa, paragraphPages: 0x102, pieces: 0x1a2 }
const BODY_LENGTH = 0x4c
const PAGE = 512

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
const uint8 = (bytes: Uint8Array, at: number) => viewOf(bytes).getUint8(at)
const uint16 = (bytes: Uint8Array, at: number) => viewOf(bytes).getUint16(at, true)
const uint32 = (bytes: Uint8Array, at: number) => viewOf(bytes).getUint32(at, true)
const utf16 = (bytes: Uint8Array) => new TextDecoder('utf-16le', { ignoreBOM: true }).decode(bytes)

/** Throws a RangeError where the file points outside itself. */
export function readWordFile(main: Uint8Array, table: Uint8Array): WordFile {
  const structure = (at: number) =>
    table.subarray(uint32(main, at), uint32(main, at) + uint32(main, at + 4))
  return {
    characters: () => charactersOf(main, structure(FIB.pieces)),
    paragraphs: runsOf(main, structure(FIB.paragraphPages), true),
    spans: runsOf(main, structure(FIB.spanPages), false),
    styleNames: styleNamesOf(structure(FIB.styles)),
  }
}

function* charactersOf(main: Uint8Array, clx: Uint8Array): Generator<[string, number]> {
  let at = 0
  while (clx[at] === 1) at += 3 + uint16(clx, at + 1)
  const pieces = clx.subarray(at + 5)
  const count = (uint32(clx, at + 1) - 4) / 12
  let left = Math.min(uint32(main, BODY_LENGTH), main.length)

  for (let index = 0; index < count && left > 0; index++) {
    const length = Math.min(left, uint32(pieces, index * 4 + 4) - uint32(pieces, index * 4))
    const place = uint32(pieces, (count + 1) * 4 + index * 8 + 2)
    // With this bit, a character takes one byte, and the offset is doubled.
    const [from, size] = place & 0x40000000 ? [(place & 0x3fffffff) / 2, 1] : [place, 2]
    const bytes = main.subarray(from, from + length * size)
    // Some releases of Node read windows-1252 as ISO-8859-1, unless it is streamed.
    const text =
      size === 2 ? utf16(bytes) : new TextDecoder('windows-1252').decode(bytes, { stream: true })
    for (let unit = 0; unit < text.length; unit++) yield [text[unit]!, from + unit * size]
    left -= Math.max(length, 0)
  }
}

/** Reads the pages ("FKPs") that an index lists. The runs come in the order of their offsets. */
function runsOf(main: Uint8Array, index: Uint8Array, areParagraphs: boolean): Run[] {
  const runs: Run[] = []
  const pages = Math.min((index.length - 4) / 8, main.length / PAGE)
  for (let number = 0; number < pages; number++) {
    const page = main.subarray((uint32(index, (pages + 1 + number) * 4) & 0x3fffff) * PAGE)
    const count = uint8(page, PAGE - 1)
    for (let run = 0; run < count; run++) {
      const at = uint8(page, (count + 1) * 4 + run * (areParagraphs ? 13 : 1)) * 2
      const size = at === 0 ? 0 : uint8(page, at)
      let data = page.subarray(at + 1, at + 1 + (areParagraphs ? Math.max(size * 2 - 1, 0) : size))
      if (areParagraphs && at > 0 && size === 0)
        data = page.subarray(at + 2, at + 2 + uint8(page, at + 1) * 2)
      runs.push({
        from: uint32(page, run * 4),
        to: uint32(page, run * 4 + 4),
        style: areParagraphs && data.length > 1 ? uint16(data, 0) : 0,
        properties: propertiesOf(data.subarray(areParagraphs ? 2 : 0)),
      })
    }
  }
  return runs
}

const TABLE_DEFINITION = 0xd608

function propertiesOf(data: Uint8Array): Map<number, number> {
  const properties = new Map<number, number>()
  for (let at = 0; at + 2 < data.length;) {
    const opcode = uint16(data, at)
    properties.set(opcode, data[at + 2]!)
    // The top three bits give the operand's size, or say that the operand does.
    const stated = opcode === TABLE_DEFINITION ? uint16(data, at + 2) : data[at + 2]!
    at += 2 + [1, 1, 2, 4, 2, 2, stated + 1, 3][opcode >> 13]!
  }
  return properties
}

function styleNamesOf(sheet: Uint8Array): string[] {
  const [count, nameAt] = [uint16(sheet, 2), uint16(sheet, 4)]
  let at = 2 + uint16(sheet, 0)
  return Array.from({ length: count }, () => {
    const style = sheet.subarray(at + 2, at + 2 + uint16(sheet, at))
    at += 2 + style.length + (style.length % 2)
    if (style.length === 0) return ''
    // A built-in style has a number, and its name may be translated.
    const builtIn = uint16(style, 0) & 0xfff
    if (builtIn >= 1 && builtIn <= 9) return `heading ${builtIn}`
    return builtIn === 62
      ? 'title'
      : utf16(style.subarray(nameAt + 2, nameAt + 2 + uint16(style, nameAt) * 2))
  })
}

export function runAt(runs: Run[], offset: number): Run | undefined {
  for (let low = 0, high = runs.length; low < high;) {
    const middle = (low + high) >> 1
    const run = runs[middle]!
    if (offset < run.from) high = middle
    else if (offset >= run.to) low = middle + 1
    else return run
  }
  return undefined
}
