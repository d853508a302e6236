import { stringify } from '#csv-stringify'
import type { Settings } from '../format.ts'
import { entriesOf, type Model } from '../model.ts'
import { refuseLoneSurrogates } from '../problems.ts'
import { rowsOf } from './table-write.ts'

export function write(model: Model, { to }: Settings): string {
  refuseLoneSurrogates(entriesOf(model), to.title)
  const text = stringify(rowsOf(model, true), {
    delimiter: to.name === 'tsv' ? '\t' : ',',
    // In much of Europe, Excel splits at semicolons.
    quoted_match: /[;\t\r\n]|^\s|\s$/,
  })
  // Without the mark, Excel reads UTF-8 in the system's code page.
  return /[^\x01-\x7f]/.test(text) ? `\uFEFF${text}` : text
}
