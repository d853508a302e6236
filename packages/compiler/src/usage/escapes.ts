const ESCAPE =
  /\\(?:u\{([\da-f]{1,6})\}|u([\da-f]{4})|x([\da-f]{2})|(\r\n|[^]))|&(?:#x([\da-f]{1,6})|#(\d{1,7})|(amp|apos|gt|lt|quot));/gi

const SHORT_ESCAPES: Record<string, string> = {
  0: '\0',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  // A literal that goes on in the next line.
  '\n': '',
  '\r\n': '',
}

const ENTITIES: Record<string, string> = { amp: '&', apos: "'", gt: '>', lt: '<', quot: '"' }

/** A literal without the escapes of JavaScript and Java, and the character references of markup. */
export function resolveEscapes(written: string): string {
  if (!written.includes('\\') && !written.includes('&')) return written
  return written.replace(ESCAPE, (escape, braced, unit, byte, short, hex, decimal, entity) => {
    if (short) return SHORT_ESCAPES[short] ?? short
    if (entity) return ENTITIES[entity.toLowerCase()]!
    const code = decimal ? Number(decimal) : parseInt(braced ?? unit ?? byte ?? hex, 16)
    return code <= 0x10ffff ? String.fromCodePoint(code) : escape
  })
}
