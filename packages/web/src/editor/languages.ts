import { HighlightStyle, StreamLanguage, type StreamParser } from '@codemirror/language'
import { tags } from '@lezer/highlight'

const script = () => import('@codemirror/legacy-modes/mode/javascript')
const json = async () => (await script()).json
const typescript = async () => (await script()).typescript
const properties = async () => (await import('@codemirror/legacy-modes/mode/properties')).properties
const toml = async () => (await import('@codemirror/legacy-modes/mode/toml')).toml
const xml = async () => (await import('@codemirror/legacy-modes/mode/xml')).xml

/** These only colour the text. A format without one shows plain. */
const MODES: Record<string, () => Promise<StreamParser<unknown>>> = {
  properties,
  ini: properties,
  env: properties,
  json,
  jsonl: json,
  js: typescript,
  cjs: typescript,
  ts: typescript,
  toml,
  hcl: toml,
  xml,
  xliff: xml,
  yaml: async () => (await import('@codemirror/legacy-modes/mode/yaml')).yaml,
  latex: async () => (await import('@codemirror/legacy-modes/mode/stex')).stex,
}

export async function languageOf(format = ''): Promise<StreamLanguage<unknown> | undefined> {
  const mode = await MODES[format]?.()
  return mode && StreamLanguage.define({ ...mode, tokenTable: { property: tags.propertyName } })
}

export const colours = HighlightStyle.define([
  { tag: [tags.comment, tags.meta], color: 'var(--muted)' },
  {
    tag: [tags.definition(tags.variableName), tags.propertyName, tags.tagName, tags.atom],
    color: 'var(--code-key)',
  },
  {
    tag: [tags.number, tags.bool, tags.keyword, tags.heading, tags.attributeName],
    color: 'var(--code-literal)',
  },
])
