import { ok } from 'node:assert'
import { isDeepStrictEqual } from 'node:util'
import { getProperties } from 'properties-file'
import * as propkit from 'propkit'
import type { Figure } from '../figure.ts'
import { readCorpus } from '../inputs/corpus.ts'
import { asRead, SHAPES } from '../inputs/shapes.ts'
import { compare, timeOf } from '../measure.ts'

/** Some files of the corpus are malformed on purpose. */
function attempt(read: (text: string) => object, text: string): object | undefined {
  try {
    return { ...read(text) }
  } catch {
    return undefined
  }
}

/** The most that `parse` may take of properties-file's time. */
const LIMIT = 0.7

export async function parse(): Promise<Figure[]> {
  const { name, texts } = readCorpus()
  const real = texts.filter(isReadAlike)
  ok(real.length >= texts.length * 0.95, 'propkit and properties-file read the files differently')
  const [besidePeer, besideJson] = await measure(`${real.length} ${name}`, real)
  const figures = [{ ...besidePeer, headline: `Parsing ${name}` }, besideJson]

  for (const [shape, generate] of Object.entries(SHAPES)) {
    const generated = generate()
    ok(generated.every(isReadAlike), `propkit and properties-file read ${shape} differently`)
    figures.push(...(await measure(shape, generated)))
  }
  return [...figures, await manyContinuations()]
}

/** In a warm process, where the cost of starting hides nothing of how the time grows. */
async function manyContinuations(): Promise<Figure> {
  const pass = (count: number) => {
    const text = asRead(`long=${'and more \\\n  '.repeat(count)}end\n`)
    ok(propkit.parse(text).long!.length === count * 'and more '.length + 'end'.length)
    return () => timeOf(() => propkit.parse(text))
  }
  const { whole, tenth } = await compare(21, { whole: pass(1e6), tenth: pass(1e5) })
  return {
    work: '`parse`, a million continuations',
    unit: 'ms',
    cost: whole,
    peer: { name: 'a tenth', cost: tenth },
    limit: tenth * 15,
  }
}

function isReadAlike(text: string): boolean {
  const values = attempt(propkit.parse, text)
  return values !== undefined && isDeepStrictEqual(values, attempt(getProperties, text))
}

async function measure(name: string, texts: string[]): Promise<[Figure, Figure]> {
  const json = texts.map((text) => JSON.stringify(propkit.parse(text)))
  const pass = (inputs: string[], read: (text: string) => unknown) => () =>
    timeOf(() => inputs.forEach((text) => read(text)))
  const times = await compare(101, {
    propkit: pass(texts, propkit.parse),
    peer: pass(texts, getProperties),
    json: pass(json, JSON.parse),
  })

  const figure = { work: `\`parse\`, ${name}`, unit: 'ms', cost: times.propkit } as const
  return [
    { ...figure, peer: { name: 'properties-file', cost: times.peer }, limit: times.peer * LIMIT },
    { ...figure, peer: { name: '`JSON.parse`', cost: times.json } },
  ]
}
