type DataFormat =
  | 'properties'
  | 'json'
  | 'jsonl'
  | 'yaml'
  | 'toml'
  | 'ini'
  | 'env'
  | 'xml'
  | 'csv'
  | 'tsv'
  | 'tags'
  | 'bson'
  | 'hcl'

type MarkupFormat = 'markdown' | 'asciidoc' | 'latex'

export type InputFormat =
  | DataFormat
  | MarkupFormat
  | 'rst'
  | 'typst'
  | 'docx'
  | 'doc'
  | 'pptx'
  | 'djvu'

export type OutputFormat = DataFormat | MarkupFormat | 'js' | 'cjs' | 'ts'
