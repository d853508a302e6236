import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createApp } from '../support/app.ts'
import { fixture, recorded } from '../support/fixtures.ts'
import { hosts } from './table.ts'

const sorted = (entries) => entries.toSorted(([a], [b]) => (a < b ? -1 : 1))

describe.for(hosts)('$name', (host) => {
  test("gives the JDK's values for a UTF-8 and an ISO-8859-1 file, and warns of the guess", async () => {
    const root = createApp({
      'utf-8.properties': fixture('utf-8.properties'),
      'latin.properties': fixture('iso-8859-1.properties'),
      'main.js': `
        import utf8 from './utf-8.properties'
        import latin from './latin.properties'
        export default [Object.entries(utf8), Object.entries(latin), Object.getPrototypeOf(utf8) === Object.prototype]`,
    })
    const { value, warnings } = await host.run(root)
    expect(sorted(value[0])).toEqual(sorted(Object.entries(recorded['utf-8.properties'])))
    expect(sorted(value[1])).toEqual(sorted(Object.entries(recorded['iso-8859-1.properties'])))
    expect(value[2]).toBe(true)
    expect(warnings.join()).toMatch(/latin\.properties:2:9: warning: .*`encoding`/)
  })

  test('exports each key by name, and resolves import() whatever the keys', async () => {
    const root = createApp({
      'en.properties': fixture('utf-8.properties'),
      'lazy.properties': 'then=t\ndefault=d\nclass=c',
      'main.js': `
        import { greeting } from './en.properties'
        import * as m from './en.properties'
        export default import('./lazy.properties').then((lazy) =>
          [greeting, m['nav.home'], m.class, m['spaced key'], m[0], lazy.default])`,
    })
    const { value } = await host.run(root)
    const lazy = JSON.parse('{ "then": "t", "default": "d", "class": "c" }')
    expect(value).toEqual([
      'Grüß dich, 世界 😀',
      'Home',
      'c',
      'value after white space',
      'zero',
      lazy,
    ])
  })

  test('compiles messages, and loads a locale with what it inherits', async () => {
    const root = createApp({
      'i18n/app.properties': 'hello=Hello, {0}!\ntotal=Total: {0,number,#,##0.00}',
      'i18n/app_de.properties': 'hello=Hallo, {0}!',
      'main.js': `
        import msgs, { $load, $locales } from './i18n/app.properties'
        export default $load('de_de').then((de) => [msgs.hello('Ada'), $locales, de.hello('Ada'), de.total(1234.5)])`,
    })
    const { value } = await host.run(root, { messages: true, locales: true })
    expect(value).toEqual(['Hello, Ada!', ['de', 'en'], 'Hallo, Ada!', 'Total: 1.234,50'])
  })

  test('reads the config file, below the options that it is passed', async () => {
    const root = createApp({
      'propkit.config.json': JSON.stringify({
        objectExport: 'stored',
        overrides: [{ files: 'settings/**', nested: true, coerce: true }],
      }),
      'en.properties': 'a.b=1',
      'settings/app.properties': 'a.b=1',
      'main.js': `
        import { properties as en } from './en.properties'
        import { properties as app } from './settings/app.properties'
        export default [en, app]`,
    })
    const { value } = await host.run(root, { objectExport: 'properties' })
    expect(value).toEqual([{ 'a.b': '1' }, { a: { b: 1 } }])
  })

  test("writes a declaration beside the project's files, and none into node_modules", async () => {
    const root = createApp({
      'src/en.properties': 'own=1',
      'src/unused.properties': 'later=2',
      'node_modules/texts/en.properties': 'theirs=3',
      'main.js': `
        import { own } from './src/en.properties'
        import { theirs } from './node_modules/texts/en.properties'
        export default [own, theirs]`,
    })
    expect((await host.run(root)).value).toEqual(['1', '3'])
    expect(readFileSync(join(root, 'src/en.properties.d.ts'), 'utf8')).toContain('own: string')
    expect(existsSync(join(root, 'src/unused.properties.d.ts'))).toBe(!host.typesOnlyImports)
    expect(existsSync(join(root, 'node_modules/texts/en.properties.d.ts'))).toBe(false)
  })

  test('fails with file:line:column and the line', async () => {
    const root = createApp({
      'bad.properties': fixture('malformed.properties'),
      'main.js': `export { default } from './bad.properties'`,
    })
    await expect(host.run(root)).rejects.toThrow(
      /bad\.properties:2:5: error: \\u needs[^]*2 \| p=C:\\users\\me/,
    )
  })
})
