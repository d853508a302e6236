import { strictEqual } from 'node:assert'
import { createInstance } from 'i18next'
import { IntlMessageFormat } from 'intl-messageformat'
import propkit from 'propkit/vite'
import type { Figure } from '../figure.ts'
import { bundle, importCode } from '../inputs/bundle.ts'
import { createApp } from '../inputs/places.ts'
import { compare, timeOf } from '../measure.ts'

type Message = (name: string, shop: string) => string

const CALLS = 1_000_000
const NAMES = ['Ada', 'Grace', 'Edsger', 'Barbara']

export async function messages(): Promise<Figure[]> {
  return [...(await withTexts()), ...(await withCount())]
}

async function withTexts(): Promise<Figure[]> {
  const root = createApp({ 'en.properties': 'welcome=Hello, {0}! Welcome to {1}.' })
  const code = await bundle(root, 'en.properties', [propkit({ messages: true })])
  const { welcome } = await importCode<{ welcome: Message }>(code)
  const constructed = new IntlMessageFormat('Hello, {name}! Welcome to {shop}.', 'en')

  const calls = (message: Message) => () => {
    // Each result is kept, so that no call can be optimised away.
    const results = [...NAMES]
    const time = timeOf(() => {
      for (let i = 0; i < CALLS; i++) results[i & 3] = message(NAMES[i & 3]!, 'the shop')
    })
    strictEqual(results[1], 'Hello, Grace! Welcome to the shop.')
    return (time * 1e6) / CALLS
  }
  const times = await compare(15, {
    propkit: calls(welcome),
    peer: calls((name, shop) => constructed.format({ name, shop }) as string),
    literal: calls((name, shop) => `Hello, ${name}! Welcome to ${shop}.`),
  })

  const figure = { work: 'A message with two texts', unit: 'ns', cost: times.propkit } as const
  return [
    {
      ...figure,
      peer: { name: 'intl-messageformat', cost: times.peer },
      limit: times.peer / 5,
      headline: 'Calling a message',
    },
    { ...figure, peer: { name: 'a template literal', cost: times.literal } },
  ]
}

const ITEMS = { item_one: '{{count}} item in the cart', item_other: '{{count}} items in the cart' }

/** Small counts have their plural category remembered, and large ones do not. */
const COUNTS = [
  { work: 'An i18next plural, counts below 100', from: 0, limit: 10 },
  { work: 'An i18next plural, counts above 5,000', from: 5000 },
]

async function withCount(): Promise<Figure[]> {
  const lines = Object.entries(ITEMS).map(([key, text]) => `${key}=${text}`)
  const root = createApp({ 'en.properties': lines.join('\n') })
  const code = await bundle(root, 'en.properties', [propkit({ messages: 'i18next' })])
  const { item } = await importCode<{ item: (args: { count: number }) => string }>(code)
  const t = await createInstance().init({
    lng: 'en',
    resources: { en: { translation: ITEMS } },
    interpolation: { escapeValue: false },
  })

  const figures: Figure[] = []
  for (const { work, from, limit } of COUNTS) {
    const calls = (message: (count: number) => string) => () => {
      const results: string[] = []
      const time = timeOf(() => {
        for (let i = 0; i < CALLS / 50; i++) results[i % 100] = message(from + (i % 100))
      })
      strictEqual(results[2], `${from + 2} items in the cart`)
      return (time * 1e6) / (CALLS / 50)
    }
    const times = await compare(15, {
      propkit: calls((count) => item({ count })),
      peer: calls((count) => t('item', { count })),
    })
    const peer = { name: 'i18next', cost: times.peer }
    figures.push({
      work,
      unit: 'ns',
      cost: times.propkit,
      peer,
      limit: limit && times.peer / limit,
    })
  }
  return figures
}
