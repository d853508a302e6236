/** A line of settings, such as `db.port=80`. */
const ASSIGNMENT = /^[\w.[\]-]+ *=/
/** A value that Java would take with its quotes or brackets, which its author cannot have meant. */
const TYPED_VALUE = /= *("|\[|\{$)/

interface Start {
  text: string
  /** Those that are neither blank nor a comment. */
  lines: string[]
}

const some = (pattern: RegExp) => (start: Start) => start.lines.some((line) => pattern.test(line))
const first = (pattern: RegExp) => (start: Start) => pattern.test(start.lines[0] ?? '')
const has = (pattern: RegExp) => (start: Start) => pattern.test(start.text)

/** Most text is valid `.properties`, so each sign must be one that such a file would not show. */
const SIGNS: [format: string, isShown: (start: Start) => boolean][] = [
  ['xliff', has(/^\s*<[^]*<xliff\b/)],
  ['xml', first(/^\s*<[?!a-z]/i)],
  ['jsonl', has(/^\s*\{.*\}\s*\n\{/)],
  ['json', first(/^\s*(\{|\[\s*($|[[{\]\d-]|"))/)],
  ['po', some(/^msgid "/)],
  ['latex', some(/^\\(documentclass|begin\{|section\{)/)],
  ['markdown', some(/^\|? *:?-{3,}:? *\|/)],
  ['asciidoc', some(/^\|===$/)],
  ['rst', some(/^\.\. [\w-]+::/)],
  ['tsv', first(/^"?key"?\t"?\w+"?(\t|$)/i)],
  ['csv', first(/^"?key"?[,;]/i)],
  ['toml', (start) => hasSections(start) && some(TYPED_VALUE)(start)],
  ['ini', hasSections],
  ['hcl', some(/^[\w-]+( +"[^"]*")* *=? *\{$/)],
  ['yaml', (start) => !first(ASSIGNMENT)(start) && has(/^---$|^[^#=\n]+:\n+( *- | +\S)/m)(start)],
  ['env', some(/^export +\w+=|^[A-Z][A-Z\d_]*=(".*"|'.*')$/)],
]

/** The format of a text that has no file name, such as a pasted one, by how it starts. */
export function recognizeFormat(whole: string): string {
  const text = whole
    .slice(0, 2 ** 14)
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
  const lines = text.split('\n').filter((line) => !/^\s*($|[#!;]|\/\/)/.test(line))
  return SIGNS.find(([, isShown]) => isShown({ text, lines }))?.[0] ?? 'properties'
}

function hasSections(start: Start): boolean {
  return some(/^\[\[?[^\]=]+\]\]?\s*$/)(start)
}
