import { strictEqual } from 'node:assert'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ESLint } from 'eslint'
import { check } from 'propkit/check'
import propkit from 'propkit/eslint'
import type { Figure } from '../figure.ts'
import { type Entries, generateEntries, toText } from '../inputs/generate.ts'
import { createApp } from '../inputs/places.ts'
import { compare, timeOf } from '../measure.ts'

const LANGUAGES =
  'ar bg cs da de el es et fi fr he hi hr hu it ja ko lt lv nl no pl pt_BR pt ro ru sv tr uk'.split(
    ' ',
  )
const OPTIONS = { messages: true, locales: true }

/** Each makes a translation of the base. */
const SHAPES: Record<string, (base: Entries, seed: number) => Entries> = {
  'few findings': (base) => base,
  'thousands of findings': (_, seed) => generateEntries(5000, seed),
}

/** The full check is timed inside a warm process too, so that Node's start flatters nothing. */
export async function lint(): Promise<Figure[]> {
  const figures: Figure[] = []
  for (const [shape, translate] of Object.entries(SHAPES)) {
    const base = generateEntries(5000)
    const files: Record<string, string> = { 'm.properties': toText(base) }
    for (const [i, language] of LANGUAGES.entries())
      files[`m_${language}.properties`] = toText(translate(base, i + 1))
    const cwd = createApp({ ...files, 'propkit.config.json': JSON.stringify(OPTIONS) })
    const overrideConfig = propkit.configs.recommended
    const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig })

    let edits = 0
    const times = await compare(9, {
      async lint() {
        // This one has a parent as well as a base.
        const filePath = 'm_pt_BR.properties'
        const text = `${files[filePath]}new${edits++}=text\n`
        const start = performance.now()
        const [result] = await eslint.lintText(text, { filePath })
        const time = performance.now() - start
        strictEqual(result!.messages.at(-1)!.ruleId, 'propkit/unknown-key')
        return time
      },
      check: () =>
        timeOf(() => {
          const saved = Object.keys(files).map((name) => [name, readFileSync(join(cwd, name))])
          strictEqual(check(Object.fromEntries(saved), OPTIONS).coverage.length, LANGUAGES.length)
        }),
    })
    figures.push({
      work: `Lint 1 of 30 files of 5,000 keys after an edit, ${shape}`,
      unit: 'ms',
      cost: times.lint,
      peer: { name: '`check` of all 30', cost: times.check },
      limit: times.check / 10,
    })
  }
  return figures
}
