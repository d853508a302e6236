import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createApp } from '../support/app.ts'
import { fixture, recorded } from '../support/fixtures.ts'

/** One app holds every case that builds, since a framework takes long over each build. */
const files = {
  'utf-8.properties': fixture('utf-8.properties'),
  'latin.properties': fixture('iso-8859-1.properties'),
  'lazy.properties': 'then=t\ndefault=d\nclass=c\nnav.home=Home\n404=Gone',
  'topics/about.properties': 'page.title=About',
  'topics/help.properties': 'page.title=Help',
  'plain.properties': 'a.b=1\nclass=c\n0=zero\n__proto__=p',
  'unused.properties': 'later=2',
  'i18n/app.properties': 'hello=Hello, {0}!\ntotal=Total: {0,number,#,##0.00}',
  'i18n/app_de.properties': 'hello=Hallo, {0}!',
  'i18n/later.properties': 'cart.size={0} in the cart',
  'settings/app.properties': 'a.b=1',
  'node_modules/texts/en.properties': 'theirs=3',
  'propkit.config.json': JSON.stringify({
    overrides: [{ files: 'settings/**', nested: true, coerce: true, objectExport: 'stored' }],
  }),
}

/** The ways to import several files that some hosts have. Each gives the modules in `topics`. */
const FORMS = {
  template: "['about', 'help'].map((name) => import(`./topics/${name}.properties`))",
  glob: `Object.values(import.meta.glob('./topics/*.properties')).map((load) => load())`,
  context: `((load) => load.keys().filter((key) => key.startsWith('./')).sort().map(load))(
    import.meta.webpackContext('./topics', { regExp: /\\.properties$/, mode: 'lazy' }))`,
}

const main = (forms) => `
    import utf8, { greeting } from './utf-8.properties'
    import * as m from './utf-8.properties'
    import * as plain from './plain.properties'
    import latin from './latin.properties'
    import msgs, { $load, $locales } from './i18n/app.properties'
    import { properties as settings } from './settings/app.properties'
    import { theirs } from './node_modules/texts/en.properties'

    const pages = [${forms.map((form) => FORMS[form])}].map((modules) => Promise.all(modules))
    const imports = [import('./lazy.properties'), import('./i18n/later.properties'), $load('de_de')]

    export default Promise.all([...imports, ...pages]).then(([lazy, later, de, ...pages]) => ({
      lazyNames: [lazy['nav.home'], lazy[404], later['cart.size'](2)],
      pages: pages.map((modules) => modules.map((page) => [page['page.title'], page.default])),
      utf8: Object.entries(utf8),
      latin: Object.entries(latin),
      isPlain: Object.getPrototypeOf(utf8) === Object.prototype,
      named: [greeting, m['nav.home'], m['spaced key'], plain['a.b'], plain.class, plain[0]],
      keys: [Object.keys(lazy.default).sort(), Object.keys(plain.default).sort()],
      messages: [msgs.hello('Ada'), $locales, de.hello('Ada'), de.total(1234.5)],
      settings,
      theirs,
    }))`

const options = {
  overrides: [
    { files: 'i18n/**', messages: true, locales: true },
    { files: 'settings/**', objectExport: 'properties' },
  ],
}

const sorted = (entries) => entries.toSorted(([a], [b]) => (a < b ? -1 : 1))

/** What every host must do. `bundlers.ts` says what a host is. */
export function hostSuite(host) {
  buildSuite(host)

  test('fails with file:line:column and the line', async () => {
    const root = await (host.createApp ?? createApp)({
      'bad.properties': fixture('malformed.properties'),
      'main.js': `export { default } from './bad.properties'`,
    })
    await expect(host.run(root)).rejects.toThrow(
      /bad\.properties:2:5: error: \\u needs[^]*2 \| p=C:\\users\\me/,
    )
  })
}

/** All of that which one build can show. */
export function buildSuite(host) {
  const create = host.createApp ?? createApp
  const { forms = [] } = host
  let outcome
  const built = () => (outcome ??= build())

  async function build() {
    const root = await create({ ...files, 'main.js': main(forms) })
    const result = await host.run(root, options)
    const declarationOf = (name) => {
      const path = join(root, `${name}.properties.d.ts`)
      return existsSync(path) ? readFileSync(path, 'utf8') : undefined
    }
    const declarations = ['plain', 'unused', 'node_modules/texts/en'].map(declarationOf)
    return { ...result, declarations }
  }

  test("gives the JDK's values for a UTF-8 and an ISO-8859-1 file, and warns of the guess", async () => {
    const { value, warnings } = await built()
    expect(sorted(value.utf8)).toEqual(sorted(Object.entries(recorded['utf-8.properties'])))
    expect(sorted(value.latin)).toEqual(sorted(Object.entries(recorded['iso-8859-1.properties'])))
    expect(value.isPlain).toBe(true)
    expect(warnings.join()).toMatch(/latin\.properties:2:9: warning: .*`encoding`/)
  })

  test('exports each key by name, and resolves import() whatever the keys', async () => {
    const { named, keys, lazyNames } = (await built()).value
    expect(named).toEqual([
      'Grüß dich, 世界 😀',
      'Home',
      'value after white space',
      '1',
      'c',
      'zero',
    ])
    expect(keys).toEqual([
      ['404', 'class', 'default', 'nav.home', 'then'],
      ['0', '__proto__', 'a.b', 'class'],
    ])
    expect(lazyNames).toEqual(['Home', 'Gone', '2 in the cart'])
  })

  for (const [i, form] of forms.entries()) {
    test(`imports files by ${form}`, async () => {
      expect((await built()).value.pages[i]).toEqual(
        ['About', 'Help'].map((title) => [title, { 'page.title': title }]),
      )
    })
  }

  test('compiles messages, and loads a locale with what it inherits', async () => {
    const { messages } = (await built()).value
    expect(messages).toEqual(['Hello, Ada!', ['de', 'en'], 'Hallo, Ada!', 'Total: 1.234,50'])
  })

  test('reads the config file, below the options that it is passed', async () => {
    expect((await built()).value.settings).toEqual({ a: { b: 1 } })
  })

  test("writes a declaration beside the project's files, and none into node_modules", async () => {
    const { value, declarations } = await built()
    const [own, unused, theirs] = declarations
    expect(own).toContain('"a.b": string')
    expect(unused !== undefined).toBe(!host.typesOnlyImports)
    expect([value.theirs, theirs]).toEqual(['3', undefined])
  })
}
