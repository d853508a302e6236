/** `Database Host` gives `database.host`. A label that is a key already, such as `DB_HOST`, stays. */
export function keyOf(label: string, delimiter: string): string {
  const bare = label.trim().replace(/:$/, '')
  if (/^[\p{L}\p{M}\p{N}_.[\]-]+$/u.test(bare) && /[._[].|\p{Ll}\p{Lu}/u.test(bare)) return bare
  const words = bare
    .toLowerCase()
    .replace(/['’]/g, '')
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]*/gu)
  return words?.join(delimiter) ?? ''
}

/** A few words. More of them, or a sentence's punctuation, and the line is prose. */
const LABEL = /^[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_'’/&()[\]%#-]|\.(?!\s)|\s){0,79}$/u

export function isLabel(text: string): boolean {
  return LABEL.test(text) && text.trim().split(/\s+/).length <= 6
}

/** `key: value` or `key = value`. A colon needs a space after it, unlike in a URL or a time. */
export function splitPair(line: string): [label: string, value: string] | undefined {
  const separator = /:(?=\s|$)|：|=(?![=>])/.exec(line)
  const label = line.slice(0, separator?.index).trimEnd()
  if (!separator || !isLabel(label)) return undefined
  return [label, line.slice(separator.index + 1).trim()]
}

const KEY_AND_DASH =
  /^([\p{L}\p{N}_][\p{L}\p{M}\p{N}_.[\]-]*?)(?:\s+-{1,3}\s+|\s*[–—]\s*)(?=["'`“‘„«])/u
const QUOTATIONS = [
  /^"(.*)"/,
  /^``(.*)''/,
  /^'(.*)'/,
  /^[“„](.*)[”“]/,
  /^‘(.*)’/,
  /^«\s*(.*?)\s*»/,
].map(({ source }) => new RegExp(`${source}[.,;]?$`))

/** `key -- "text"`, with any dash and any quotation marks, as a list of messages has it. */
export function splitQuoted(line: string): [key: string, text: string] | undefined {
  const [head, key] = KEY_AND_DASH.exec(line) ?? []
  if (!head) return undefined
  const rest = line.slice(head.length)
  const text = QUOTATIONS.map((quotation) => quotation.exec(rest)).find(Boolean)?.[1]
  return text === undefined ? undefined : [key!, text]
}
