import { describe, expect, test } from 'vitest'
import { viteBuild } from '../hosts/bundlers.ts'
import { createApp } from '../support/app.ts'

const family = {
  'app.properties': 'a=base',
  'app_de.properties': 'a=de',
  'app_fr.properties': 'a=fr',
  'app_ca_ES_valencia.properties': 'a=valencia',
}

async function evaluateWith(files, expression, options) {
  const main = `import * as m from './app.properties'\nexport default (async () => ${expression})()`
  const root = createApp({ ...files, 'main.js': main })
  return (await viteBuild.run(root, { locales: true, ...options })).value
}

test('`$match` gives the first wish that the family can meet, and `$load` its texts', async () => {
  const cases = [
    [['it', 'de-CH'], 'de-CH', 'de'],
    ['DE_at', 'de-AT', 'de'],
    ['en-GB,de', 'en-GB', 'base'],
    ['it, de;q=0.5', 'de', 'de'],
    ['de;q=0.5, fr; Q=0.8, *;q=0.9', 'fr', 'fr'],
    ['de;q=0.5,fr;q=0.5', 'de', 'de'],
    ['de;q=0, it', 'en', 'base'],
    ['ca-ES-valencia', 'ca-ES-valencia', 'valencia'],
    // `Intl` would throw on what follows the region.
    ['de-AT-aa-bb', 'de-AT', 'de'],
    ...['it', '', ';;;,,q=', 'de;q=high', '<script>', null, []].map((wish) => [wish, 'en', 'base']),
  ]
  const wishes = JSON.stringify(cases.map(([wish]) => wish))
  const answer = `async (wish) => [wish, m.$match(wish), (await m.$load(wish)).a]`
  expect(await evaluateWith(family, `Promise.all(${wishes}.map(${answer}))`)).toEqual(cases)
})

test('in a build for one language, `$match` gives that one', async () => {
  expect(await evaluateWith(family, `m.$match('fr')`, { locale: 'de' })).toBe('de')
})

describe('the name `$match` stays with', () => {
  test('a key', async () => {
    expect(await evaluateWith({ 'app.properties': '$match=text' }, 'm.$match')).toBe('text')
  })

  test('`objectExport`', async () => {
    expect(await evaluateWith(family, 'm.$match', { objectExport: '$match' })).toEqual({
      a: 'base',
    })
  })
})
