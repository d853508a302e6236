/** Just enough of Typst's code mode to find where an expression ends, and a call's arguments. */

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' }

/** The offset after the bracket that closes the one at `open`. In `[…]`, only brackets count. */
function afterGroup(text: string, open: number): number {
  const closers: string[] = []
  const token = /\\[^]|`[^`]*`|[()[\]{}"]|(?<!:)\/\/.*/g
  const string = /(?:[^"\\]|\\[^])*"?/y
  token.lastIndex = open
  for (let match; (match = token.exec(text));) {
    const [mark] = match
    const inMarkup = closers.at(-1) === ']'
    if (mark === closers.at(-1)) {
      closers.pop()
      if (closers.length === 0) return token.lastIndex
    } else if (mark === '[' || (!inMarkup && CLOSERS[mark])) closers.push(CLOSERS[mark]!)
    else if (mark === '"' && !inMarkup) {
      string.lastIndex = token.lastIndex
      string.test(text)
      token.lastIndex = string.lastIndex
    }
  }
  return text.length
}

/** The offset of the first of `stops` that is outside brackets and strings, or the end. */
export function findOutside(text: string, from: number, stops: string): number {
  const token = /"(?:[^"\\]|\\[^])*"|`[^`]*`|\/\/.*|[^]/y
  let at = from
  while (at < text.length && !stops.includes(text[at]!)) {
    token.lastIndex = at
    at = CLOSERS[text[at]!] ? afterGroup(text, at) : at + token.exec(text)![0].length
  }
  return at
}

export interface Argument {
  name?: string
  /** As written. */
  value: string
}

/** The arguments in the parentheses that open at `open`. */
export function argumentsAt(text: string, open: number): Argument[] {
  const list: Argument[] = []
  for (let at = open; at < text.length && text[at] !== ')';) {
    const end = findOutside(text, at + 1, ',)')
    const [, name, value] = /^(?:\s|\/\/.*)*(?:([\w-]+)\s*:)?([^]*)/.exec(text.slice(at + 1, end))!
    if (value!.trim()) list.push({ name, value: value!.trim() })
    at = end
  }
  return list
}

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t' }

/** The text of a string, of `[content]` or of a call that ends in content. Other code stays as written. */
export function valueOf(code: string): string {
  if (code[0] === '"')
    return code
      .slice(1, -1)
      .replace(/\\(u\{[\da-f]{1,5}\}|[^])/gi, (_, name) => ESCAPES[name] ?? unescape(name))
  const open = code.indexOf('[')
  return plainText(open >= 0 && code.endsWith(']') ? code.slice(open + 1, -1) : code).replace(
    /\s+/g,
    ' ',
  )
}

function unescape(name: string): string {
  return name.length > 1 ? String.fromCodePoint(parseInt(name.slice(2, -1), 16)) : name
}

const INLINE =
  /\\(u\{[\da-f]{1,5}\}|\S)|\\(?=\s|$)|`([^`]*)`|#link\("([^"]*)"\)(?!\[)|#[\w.]+(?:\([^()]*\))?\[([^[\]]*)\]|(?<![\p{L}\p{N}])([*_])((?:(?!\5).)+)\5(?![\p{L}\p{N}])|(?<=^|\s)\/\/.*/giu

export function plainText(markup: string): string {
  return markup
    .replace(
      INLINE,
      (
        _,
        escaped?: string,
        raw?: string,
        url?: string,
        content?: string,
        _mark?: string,
        stressed?: string,
      ) => (escaped ? unescape(escaped) : (raw ?? url ?? plainText(content ?? stressed ?? ''))),
    )
    .trim()
}
