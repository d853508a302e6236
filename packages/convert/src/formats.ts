import { basename, extname } from 'node:path'
import type { InputFormat, OutputFormat } from './format-names.ts'
import type { Input } from './input.ts'
import type { Model } from './model.ts'
import { OptionError } from './problems.ts'
import type { Settings } from './settings.ts'

interface Reader {
  read(input: Input, settings: Settings): Model | Promise<Model>
}

interface Writer {
  write(model: Model, settings: Settings): string | Uint8Array | Promise<string>
}

export interface Format {
  name: InputFormat | OutputFormat
  title: string
  /** Without the dot. New files get the first. */
  extensions: string[]
  /** A `tree` nests keys, a `sheet` has a column for each merged file, a `document` is prose. */
  kind: 'flat' | 'tree' | 'sheet' | 'document'
  /** Modules are loaded on demand, and each brings its library with it. */
  reader?: () => Promise<Reader>
  writer?: () => Promise<Writer>
}

const both = (load: () => Promise<Reader & Writer>) => ({ reader: load, writer: load })
const sheet = {
  reader: () => import('./data/csv-read.ts'),
  writer: () => import('./data/csv-write.ts'),
}
const script = { writer: () => import('./data/script.ts') }

// oxfmt-ignore
const FORMATS: Format[] = [
  { name: 'properties', title: '.properties', extensions: ['properties'], kind: 'flat', ...both(() => import('./data/properties.ts')) },
  { name: 'json', title: 'JSON', extensions: ['json', 'jsonc'], kind: 'tree', ...both(() => import('./data/json.ts')) },
  { name: 'jsonl', title: 'JSON Lines', extensions: ['jsonl', 'ndjson'], kind: 'flat', ...both(() => import('./data/json-lines.ts')) },
  { name: 'yaml', title: 'YAML', extensions: ['yaml', 'yml'], kind: 'tree', reader: () => import('./data/yaml-read.ts'), writer: () => import('./data/yaml-write.ts') },
  { name: 'toml', title: 'TOML', extensions: ['toml'], kind: 'tree', ...both(() => import('./data/toml.ts')) },
  { name: 'ini', title: 'INI', extensions: ['ini', 'cfg'], kind: 'tree', ...both(() => import('./data/ini.ts')) },
  { name: 'env', title: '.env', extensions: ['env'], kind: 'flat', ...both(() => import('./data/env.ts')) },
  { name: 'xml', title: 'XML', extensions: ['xml'], kind: 'flat', ...both(() => import('./data/xml.ts')) },
  { name: 'csv', title: 'CSV', extensions: ['csv'], kind: 'sheet', ...sheet },
  { name: 'tsv', title: 'TSV', extensions: ['tsv', 'tab'], kind: 'sheet', ...sheet },
  { name: 'tags', title: 'tags', extensions: ['tags'], kind: 'flat', ...both(() => import('./data/tags.ts')) },
  { name: 'bson', title: 'BSON', extensions: ['bson'], kind: 'tree', ...both(() => import('./data/bson.ts')) },
  { name: 'hcl', title: 'HCL', extensions: ['hcl', 'tfvars', 'tf'], kind: 'tree', reader: () => import('./data/hcl-read.ts'), writer: () => import('./data/hcl-write.ts') },
  { name: 'js', title: 'JavaScript', extensions: ['js', 'mjs'], kind: 'tree', ...script },
  { name: 'cjs', title: 'CommonJS', extensions: ['cjs'], kind: 'tree', ...script },
  { name: 'ts', title: 'TypeScript', extensions: ['ts', 'mts'], kind: 'tree', ...script },
  { name: 'markdown', title: 'Markdown', extensions: ['md', 'markdown'], kind: 'document', reader: () => import('./documents/markdown.ts'), writer: () => import('./references/markdown.ts') },
  { name: 'asciidoc', title: 'AsciiDoc', extensions: ['adoc', 'asciidoc'], kind: 'document', reader: () => import('./documents/asciidoc.ts'), writer: () => import('./references/asciidoc.ts') },
  { name: 'latex', title: 'LaTeX', extensions: ['tex', 'latex'], kind: 'document', reader: () => import('./documents/latex.ts'), writer: () => import('./references/latex.ts') },
  { name: 'rst', title: 'reStructuredText', extensions: ['rst'], kind: 'document', reader: () => import('./documents/rst.ts') },
  { name: 'typst', title: 'Typst', extensions: ['typ'], kind: 'document', reader: () => import('./documents/typst.ts') },
  { name: 'docx', title: 'DOCX', extensions: ['docx'], kind: 'document', reader: () => import('./documents/docx.ts') },
  { name: 'doc', title: 'DOC', extensions: ['doc'], kind: 'document', reader: () => import('./documents/doc.ts') },
  { name: 'pptx', title: 'PPTX', extensions: ['pptx'], kind: 'document', reader: () => import('./documents/pptx.ts') },
  { name: 'djvu', title: 'DjVu', extensions: ['djvu', 'djv'], kind: 'document', reader: () => import('./documents/djvu.ts') },
]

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
