import { basename, extname } from 'pathe'
import type { Format, Reader, Writer } from './format.ts'
import { OptionError } from './problems.ts'

type Reads = Promise<Reader>
type Writes = Promise<Writer>

// oxfmt-ignore
const TABLE = {
  properties: { title: '.properties', extensions: ['properties'], kind: 'flat', reader: (): Reads => import('./data/properties.ts'), writer: (): Writes => import('./data/properties.ts') },
  json: { title: 'JSON', extensions: ['json', 'jsonc'], kind: 'tree', reader: (): Reads => import('./data/json.ts'), writer: (): Writes => import('./data/json.ts') },
  jsonl: { title: 'JSON Lines', extensions: ['jsonl', 'ndjson'], kind: 'flat', reader: (): Reads => import('./data/json-lines.ts'), writer: (): Writes => import('./data/json-lines.ts') },
  yaml: { title: 'YAML', extensions: ['yaml', 'yml'], kind: 'tree', reader: (): Reads => import('./data/yaml-read.ts'), writer: (): Writes => import('./data/yaml-write.ts') },
  toml: { title: 'TOML', extensions: ['toml'], kind: 'tree', reader: (): Reads => import('./data/toml.ts'), writer: (): Writes => import('./data/toml.ts') },
  ini: { title: 'INI', extensions: ['ini', 'cfg'], kind: 'tree', reader: (): Reads => import('./data/ini.ts'), writer: (): Writes => import('./data/ini.ts') },
  env: { title: '.env', extensions: ['env'], kind: 'flat', reader: (): Reads => import('./data/env.ts'), writer: (): Writes => import('./data/env.ts') },
  xml: { title: 'XML', extensions: ['xml'], kind: 'flat', reader: (): Reads => import('./data/xml.ts'), writer: (): Writes => import('./data/xml.ts') },
  csv: { title: 'CSV', extensions: ['csv'], kind: 'sheet', reader: (): Reads => import('./sheets/csv-read.ts'), writer: (): Writes => import('./sheets/csv-write.ts') },
  tsv: { title: 'TSV', extensions: ['tsv', 'tab'], kind: 'sheet', reader: (): Reads => import('./sheets/csv-read.ts'), writer: (): Writes => import('./sheets/csv-write.ts') },
  xlsx: { title: 'XLSX', extensions: ['xlsx'], kind: 'sheet', binary: true, reader: (): Reads => import('./sheets/xlsx-read.ts'), writer: (): Writes => import('./sheets/xlsx-write.ts') },
  xliff: { title: 'XLIFF', extensions: ['xlf', 'xliff'], kind: 'bilingual', reader: (): Reads => import('./bilingual/xliff-read.ts'), writer: (): Writes => import('./bilingual/xliff-write.ts') },
  po: { title: 'PO', extensions: ['po', 'pot'], kind: 'bilingual', reader: (): Reads => import('./bilingual/po-read.ts'), writer: (): Writes => import('./bilingual/po-write.ts') },
  tags: { title: 'tags', extensions: ['tags'], kind: 'flat', reader: (): Reads => import('./data/tags.ts'), writer: (): Writes => import('./data/tags.ts') },
  bson: { title: 'BSON', extensions: ['bson'], kind: 'tree', binary: true, reader: (): Reads => import('./data/bson.ts'), writer: (): Writes => import('./data/bson.ts') },
  hcl: { title: 'HCL', extensions: ['hcl', 'tfvars', 'tf'], kind: 'tree', reader: (): Reads => import('./data/hcl-read.ts'), writer: (): Writes => import('./data/hcl-write.ts') },
  js: { title: 'JavaScript', extensions: ['js', 'mjs'], kind: 'tree', writer: (): Writes => import('./data/script.ts') },
  cjs: { title: 'CommonJS', extensions: ['cjs'], kind: 'tree', writer: (): Writes => import('./data/script.ts') },
  ts: { title: 'TypeScript', extensions: ['ts', 'mts'], kind: 'tree', writer: (): Writes => import('./data/script.ts') },
  markdown: { title: 'Markdown', extensions: ['md', 'markdown'], kind: 'document', reader: (): Reads => import('./documents/markdown.ts'), writer: (): Writes => import('./references/markdown.ts') },
  asciidoc: { title: 'AsciiDoc', extensions: ['adoc', 'asciidoc'], kind: 'document', reader: (): Reads => import('./documents/asciidoc.ts'), writer: (): Writes => import('./references/asciidoc.ts') },
  latex: { title: 'LaTeX', extensions: ['tex', 'latex'], kind: 'document', reader: (): Reads => import('./documents/latex.ts'), writer: (): Writes => import('./references/latex.ts') },
  rst: { title: 'reStructuredText', extensions: ['rst'], kind: 'document', reader: (): Reads => import('./documents/rst.ts'), writer: (): Writes => import('./references/rst.ts') },
  typst: { title: 'Typst', extensions: ['typ'], kind: 'document', reader: (): Reads => import('./documents/typst.ts') },
  docx: { title: 'DOCX', extensions: ['docx'], kind: 'document', binary: true, reader: (): Reads => import('./documents/docx.ts') },
  doc: { title: 'DOC', extensions: ['doc'], kind: 'document', binary: true, reader: (): Reads => import('./documents/doc.ts') },
  pptx: { title: 'PPTX', extensions: ['pptx'], kind: 'document', binary: true, reader: (): Reads => import('./documents/pptx.ts') },
  djvu: { title: 'DjVu', extensions: ['djvu', 'djv'], kind: 'document', binary: true, reader: (): Reads => import('./documents/djvu.ts') },
} as const

type Table = typeof TABLE
type NamesWith<Field> = {
  [Name in keyof Table]: Field extends keyof Table[Name] ? Name : never
}[keyof Table]

export type InputFormat = NamesWith<'reader'>
export type OutputFormat = NamesWith<'writer'>
export type BinaryFormat = NamesWith<'binary'>

const FORMATS: Format[] = Object.entries(TABLE).map(([name, format]) => ({ name, ...format }))

/** What a program needs to know of a format to offer it. */
export interface FormatInfo extends Pick<Format, 'title' | 'extensions' | 'kind'> {
  name: InputFormat | OutputFormat
  /** Whether its files are bytes rather than text. */
  binary: boolean
  canRead: boolean
  canWrite: boolean
}

export const formats: readonly FormatInfo[] = FORMATS.map(({ reader, writer, ...format }) => ({
  ...format,
  name: format.name as FormatInfo['name'],
  binary: !!format.binary,
  canRead: !!reader,
  canWrite: !!writer,
}))

/** The format that a file's name implies. */
export function formatOf(file: string): FormatInfo | undefined {
  const name = formatOfFile(file)?.name
  return formats.find((format) => format.name === name)
}

export function namesWith(role: 'reader' | 'writer'): string {
  return FORMATS.flatMap((format) => (format[role] ? format.name : [])).join(', ')
}

/** A format goes by its name, or by any of its extensions. */
export function formatNamed(name: string, role: 'reader' | 'writer'): Format {
  const wanted = name.toLowerCase().replace(/^\./, '')
  const format = FORMATS.find((each) => each.name === wanted || each.extensions.includes(wanted))
  if (format?.[role]) return format
  const verb = role === 'reader' ? 'read' : 'written'
  const problem = format ? `${format.title} cannot be ${verb}` : `There is no format "${name}"`
  throw new OptionError(`${problem}. These can be ${verb}: ${namesWith(role)}.`)
}

export function formatOfFile(path: string): Format | undefined {
  const withExtension = (extension: string) =>
    FORMATS.find(({ extensions }) => extensions.includes(extension))
  // `.env` and `.env.local` have their format in front.
  const isEnv = /^\.env(\.|$)/.test(basename(path))
  return withExtension(extname(path).slice(1).toLowerCase()) ?? withExtension(isEnv ? 'env' : '')
}
