import { ok } from 'node:assert'
import { isDeepStrictEqual } from 'node:util'
import { getProperties } from 'properties-file'
import * as propkit from 'propkit'
import type { Figure } from '../figure.ts'
import { readCorpus } from '../inputs/corpus.ts'
import { compare, timeOf } from '../measure.ts'

/** Some files of the corpus are malformed on purpose. */
function attempt(read: (text: string) => object, text: string): object | undefined {
  try {
    return { ...read(text) }
  } catch {
    return undefined
  }
}

export async function parse(): Promise<Figure[]> {
  const { name, texts: all } = readCorpus()
  const texts = all.filter((text) => {
    const values = attempt(propkit.parse, text)
    return values && isDeepStrictEqual(values, attempt(getProperties, text))
  })
  ok(texts.length >= all.length * 0.95, 'propkit and properties-file read the files differently')
  const json = texts.map((text) => JSON.stringify(propkit.parse(text)))

  const pass = (inputs: string[], read: (text: string) => unknown) => () =>
    timeOf(() => inputs.forEach((text) => read(text)))
  const times = await compare(101, {
    propkit: pass(texts, propkit.parse),
    peer: pass(texts, getProperties),
    json: pass(json, JSON.parse),
  })

  const figure = {
    work: `\`parse\`, ${texts.length} ${name}`,
    unit: 'ms',
    cost: times.propkit,
  } as const
  return [
    {
      ...figure,
      peer: { name: 'properties-file', cost: times.peer },
      limit: times.peer / 1.6,
      headline: `Parsing ${name}`,
    },
    { ...figure, peer: { name: '`JSON.parse`', cost: times.json } },
  ]
}
