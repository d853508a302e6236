import { strictEqual } from 'node:assert'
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
