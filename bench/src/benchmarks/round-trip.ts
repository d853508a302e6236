import { ok } from 'node:assert'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Figure } from '../figure.ts'
import { fileNameOf, generateFamily } from '../inputs/family.ts'
import { toText } from '../inputs/generate.ts'
import { createApp, writeFiles } from '../inputs/places.ts'
import { askChild } from '../measure.ts'

const OUTPUTS = { CSV: 'messages.csv', XLSX: 'messages.xlsx', XLIFF: 'messages.xlf', PO: 'po/' }

/** The peak memory of a large family's trip, in which every translation has a text to change. */
export async function roundTrip(): Promise<Figure[]> {
  const family = [...generateFamily(10_000, 30)]
  const filesOf = (suffix: string) =>
    Object.fromEntries(
      family.map(([language, entries]) => [
        `i18n/${fileNameOf(language)}`,
        toText({ ...entries, last: language === 'en' ? 'same' : suffix }),
      ]),
    )
  const root = createApp(filesOf('sent'))
  const peakOf = (...args: string[]) => askChild<number>('convert', args, root)
  const peer = { name: 'merging it into JSON', cost: peakOf('i18n', '--merge', '-o', 'all.json') }

  return Object.entries(OUTPUTS).map(([title, output]): Figure => {
    const out = peakOf('i18n', '-o', output, '--to', title)
    writeFiles(root, filesOf('old'))
    const back = peakOf(output, '-o', 'i18n/')
    ok(readFileSync(join(root, 'i18n', fileNameOf('de')), 'utf8').includes('last=sent'))
    const work = `Memory for 10,000 keys in 30 languages, to ${title} and back`
    return { work, unit: 'bytes', cost: Math.max(out, back), peer, limit: 1e9 }
  })
}
