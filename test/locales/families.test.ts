import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { mainBundlers, viteBuild } from '../hosts/bundlers.ts'
import { createApp } from '../support/app.ts'
import { propkit } from '../support/cli.ts'
import { tsconfig, typeErrors } from '../support/typescript.ts'

/** The value of `expression`, with the exports of `base` as `m`. */
async function evaluateWith(files, base, expression, options = {}) {
  const root = createApp({
    ...files,
    'main.js': `import * as m from './${base}'\nexport default (async () => ${expression})()`,
  })
  return (await viteBuild.run(root, { locales: true, ...options })).value
}

test.for([
  ['app.properties', 'app_de.properties', 'app_de_AT.properties'],
  ['app_en.properties', 'app_de.properties', 'app_de_AT.properties'],
  ['en.properties', 'de.properties', 'de-AT.properties'],
  ['en/app.properties', 'de/app.properties', 'de-AT/app.properties'],
  ['app.properties', 'de/app.properties', 'de_at/app.properties'],
])('%s, %s and %s are a family, which inherits key by key', async ([base, de, at]) => {
  const files = { [base]: 'a=base\nb=base\nc=base', [de]: 'a=de\nb=de', [at]: 'a=at' }
  const expression = `[m.$locales, await m.$load('de-AT'), { ...(await import('./${at}')) }]`
  const inherited = { a: 'at', b: 'de', c: 'base' }
  expect(await evaluateWith(files, base, expression)).toEqual([
    ['de', 'de-AT', 'en'],
    inherited,
    { ...inherited, default: inherited },
  ])
})

test('`$load` takes any spelling or a list of wishes, and falls back to the base', async () => {
  const files = {
    'app.properties': 'a=base\nb=base',
    'app_de.properties': 'a=de',
    'app_iw.properties': 'a=iw',
    'app_pt_BR.properties': 'a=br',
  }
  const wishes = {
    de: ['de-AT', 'DE', 'de_DE.UTF-8', 'de-DE-u-nu-latn', ['fr', 'de-CH', 'en']],
    iw: ['he', 'iw-IL'],
    br: ['PT_br', ['pt', 'pt-BR']],
    base: ['fr', 'pt', '', '*', '__proto__', 'constructor', [], ['en-US', 'de']],
  }
  const expression = `Promise.all(${JSON.stringify(Object.values(wishes).flat())}.map(m.$load))`
  const expected = Object.entries(wishes).flatMap(([a, list]) => list.map(() => ({ a, b: 'base' })))
  expect(await evaluateWith(files, 'app.properties', expression)).toEqual(expected)
})

test('`fallbacks` add parents, also for a locale without a file', async () => {
  const files = {
    'app.properties': 'a=base\nb=base\nc=base',
    'app_de.properties': 'a=de',
    'app_fr.properties': 'a=fr\nb=fr',
    'app_es.properties': 'a=es\nb=es',
    'app_es_419.properties': 'a=419',
  }
  const fallbacks = { 'de-CH': ['fr'], es_MX: ['es-419'], ca: ['es'], es: ['ca'] }
  const expression = `Promise.all(['de-CH', 'de-DE', 'es-MX', 'ca-ES'].map(async (tag) => Object.values(await m.$load(tag)).join()))`
  expect(await evaluateWith(files, 'app.properties', expression, { fallbacks })).toEqual([
    'de,fr,base',
    'de,base,base',
    '419,es,base',
    'es,es,base',
  ])
})

test('numbers are formatted for the locale that was asked for, whichever file has the message', async () => {
  const files = { 'app.properties': 'n={0,number,#,##0.00}', 'app_de.properties': '' }
  const expression = `[m.n(1234.5), ...(await Promise.all(['de', 'de-CH', 'es'].map(m.$load))).map(({ n }) => n(1234.5))]`
  const [en, de, ch, es] = await evaluateWith(files, 'app.properties', expression, {
    messages: true,
  })
  expect([en, de, es]).toEqual(['1,234.50', '1.234,50', '1.234,50'])
  expect(ch).toMatch(/^1['’]234\.50$/)
})

test('`$load` leaves out a message named `then`, and the build says so', async () => {
  const root = createApp({
    'app.properties': 'a=A\nthen=Then',
    'main.js': `import m, { $load } from './app.properties'\nexport default $load('en').then((en) => [Object.keys(en), m.then()])`,
  })
  for (const locale of [undefined, 'de']) {
    const { value, warnings } = await viteBuild.run(root, { messages: true, locales: true, locale })
    expect(value).toEqual([['a'], 'Then'])
    expect(warnings).toEqual([expect.stringMatching(/app\.properties:2:1: .*reserved-key/)])
  }
})

test("each file's warning is given once, however many locales inherit from it", async () => {
  const root = createApp({
    'app.properties': 'a=1\na=2',
    'app_de.properties': 'b=1\nb=2',
    'app_de_AT.properties': '',
    'main.js': `import { $load } from './app.properties'\nexport default $load('de')`,
  })
  const { warnings } = await viteBuild.run(root, { locales: true })
  expect(warnings.map((text) => /\w+\.properties:\d+/.exec(text)[0]).sort()).toEqual([
    'app.properties:2',
    'app_de.properties:2',
  ])
})

describe.for(mainBundlers)('$name', (host) => {
  const files = {
    'app.properties': 'used=used-en {0}\nunused=unused-en\ninherited=inherited-en',
    'app_de.properties': 'used=used-de {0,number,percent}\nunused=unused-de',
    'app_fr.properties': 'used=used-fr {0,number,percent}',
  }
  const textsIn = (code) => [...new Set(code.match(/\w+-(en|de|fr)\b/g))].sort().join(' ')

  test('puts each locale in one chunk that imports no other, and none in the entry', async () => {
    const root = createApp({
      ...files,
      'main.js': `import { $load } from './app.properties'\nexport default $load('de').then((de) => de.used(1))`,
    })
    const { output } = await host.run(root, { messages: true, locales: true }, { minify: true })
    const chunks = Object.values(output).filter((code) => /\w+-(en|de|fr)\b/.test(code))
    expect(chunks.map(textsIn).sort()).toEqual([
      'inherited-en unused-de used-de',
      'inherited-en unused-en used-en',
      'inherited-en unused-en used-fr',
    ])
    // What a chunk imports must be there already, for the entry has it.
    const loaded = (name) => output['main.js'].includes(name) || name === 'main.js'
    for (const code of chunks)
      expect(
        [...code.matchAll(/from\s*["']\.\/([^"']+)/g)].filter(([, name]) => !loaded(name)),
      ).toEqual([])
  })

  test('with `locale`, holds only the used messages of that language', async () => {
    const root = createApp({
      ...files,
      'main.js': `import * as m from './app.properties'\nexport default [m.used(0.5), m.inherited()]`,
    })
    const { value, output } = await host.run(
      root,
      { messages: true, locale: 'de-AT' },
      { minify: true },
    )
    expect(value).toEqual(['used-de 50\u00a0%', 'inherited-en'])
    expect(Object.values(output).map(textsIn)).toEqual(['inherited-en used-de'])
  })
})

test('`$load` and `$locales` are typed, and alike for every `locale`', async () => {
  const root = createApp({
    'tsconfig.json': tsconfig(),
    'propkit.config.mjs':
      'export default { messages: true, locales: true, locale: process.env.ONLY }',
    'app.properties': 'hi=Hi {0}',
    'app_de.properties': 'hi=Hallo',
    'main.ts': `
      import msgs, { $load, $locales } from './app.properties'
      export const de: typeof msgs = await $load(['de', 'en'] as const)
      export const tag: 'de' | 'en' = $locales[0]
      de.hi()`,
  })
  propkit(['types'], { cwd: root })
  expect(await typeErrors(root)).toEqual([
    expect.stringMatching(/main\.ts\(5,.*Expected 1 arguments/),
  ])

  const declaration = () => readFileSync(join(root, 'app.properties.d.ts'), 'utf8')
  const before = declaration()
  propkit(['types'], { cwd: root, env: { ...process.env, ONLY: 'de' } })
  expect(declaration()).toBe(before)
})

test('an inherited ICU message keeps the plural rules of its own language', async () => {
  const files = {
    'app.properties': 'n={n, plural, one {# file} other {# files}}',
    'app_ja.properties': '',
    'app_fr.properties': 'n={n, plural, one {# fichier} other {# fichiers}}',
  }
  const expression = `Promise.all([['ja', 1], ['ko', 1], ['fr', 0]].map(async ([tag, n]) => (await m.$load(tag)).n({ n })))`
  expect(await evaluateWith(files, 'app.properties', expression, { messages: 'icu' })).toEqual([
    '1 file',
    '1 file',
    '0 fichier',
  ])
})

test('`exclude` takes a translation out of its family', async () => {
  const files = { 'app.properties': 'a=base', 'app_de.properties': 'a=de' }
  const value = await evaluateWith(files, 'app.properties', `[m.$locales, await m.$load('de')]`, {
    exclude: '*_de.*',
  })
  expect(value).toEqual([['en'], { a: 'base' }])
})

test("the build warns where shaping gives a translation another type than the base's", async () => {
  const root = createApp({
    'app.properties': 'door=Door\nlabel.password=PASSWORD',
    'app_de.properties': 'door.open=Auf',
    'main.js': `import { $load } from './app.properties'\nexport default $load('de')`,
  })
  const { warnings } = await viteBuild.run(root, { locales: true, nested: true })
  expect(warnings).toEqual([
    expect.stringMatching(/"door" is an object here, but is typed as a string/),
  ])
})

test('`localeDirs` joins folders, for `$load`, a direct import and `check`', async () => {
  const overrides = [{ files: 'base', locales: true, localeDirs: ['community'] }]
  const root = createApp({
    'propkit.config.json': JSON.stringify({ overrides }),
    'base/m_en.properties': 'a=base\nb=base',
    'community/m_de.properties': 'a=de',
    'community/m_cnr.properties': 'a=cnr\nb=cnr',
    'main.js': `import { $load, $locales } from './base/m_en.properties'
      import de from './community/m_de.properties'
      export default $load('cnr').then((cnr) => [$locales, cnr.a, de])`,
  })
  expect((await viteBuild.run(root)).value).toEqual([
    ['cnr', 'de', 'en'],
    'cnr',
    { a: 'de', b: 'base' },
  ])
  expect(propkit(['check'], { cwd: root }).stdout).toMatch(/m_de\.properties.*missing-key/)
})

test('a build warns of a folder in `localeDirs` that does not exist', async () => {
  const root = createApp({ 'm.properties': '', 'main.js': 'export default 1' })
  const { warnings } = await viteBuild.run(root, { locales: true, localeDirs: 'comunity' })
  expect(warnings).toEqual([expect.stringMatching(/comunity, which does not exist/)])
})
