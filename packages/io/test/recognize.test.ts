import { expect, test } from 'vitest'
import { recognizeFormat } from '../src/recognize/index.ts'

test.each([
  ['json', '// settings\r\n{\r\n  "a": 1\r\n}'],
  ['json', '[1, 2]'],
  ['json', '["a"]'],
  ['json', '{"a": '],
  ['jsonl', '{"key":"a"}\n{"key":"b"}\n'],
  ['yaml', '# db\ndb:\n  port: 80\n'],
  ['yaml', 'name: x\nhosts:\n- a\n'],
  ['yaml', '---\nname: x\n'],
  ['toml', 'name = "x"\n\n[db]\nport = 80\n'],
  ['ini', '; db\n[db]\nhost = localhost\n'],
  ['env', 'export A=1\n'],
  ['env', 'A=1\nB="two words"\n'],
  ['hcl', 'resource "a" "b" {\n  c = 1\n}\n'],
  ['xml', '\uFEFF<?xml version="1.0"?>\n<properties/>'],
  ['xliff', '<?xml version="1.0"?>\n<xliff version="1.2"/>'],
  ['po', '#: a\nmsgctxt "a"\nmsgid "A"\nmsgstr ""\n'],
  ['csv', 'Key;de\na;b\n'],
  ['tsv', 'key\tvalue\na\tb\n'],
  ['markdown', '# Title\n\n| a | b |\n| --- | --- |\n'],
  ['asciidoc', '= Title\n\n|===\n|a |b\n|===\n'],
  ['rst', '.. list-table::\n'],
  ['latex', '\\documentclass{article}\n'],
])('recognises %s in %j', (format, text) => {
  expect(recognizeFormat(text)).toBe(format)
})

test.each([
  '',
  'a: b\nc: d\n',
  'key=value\n',
  'A=1\nB=2\n',
  'list[0]=a\n',
  'title = "Quoted"\n',
  'html=<b>x</b>\n',
  'items = {\\\n  count, plural, other {#}}\n',
  'a=1\nhelp=Steps:\\\n  - one\n',
  'label:\nother: x\n',
  'a=1\n#---\na=2\n',
])('takes %j for .properties', (text) => {
  expect(recognizeFormat(text)).toBe('properties')
})
