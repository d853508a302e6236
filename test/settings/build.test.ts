import { readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { parseSettings } from 'propkit'
import { describe, expect, onTestFinished, test } from 'vitest'
import { watchers } from '../dev/watchers.ts'
import { mainBundlers, rollupBuild } from '../hosts/bundlers.ts'
import { hosts } from '../hosts/table.ts'
import { createApp, evaluate } from '../support/app.ts'
import { propkit } from '../support/cli.ts'
import { edit, eventually } from '../support/eventually.ts'
import { tempFolder, writeFiles } from '../support/temp.ts'
import { tsconfig, typeErrors } from '../support/typescript.ts'

const main = { 'main.js': `export { default } from './app.properties'` }
const declarationIn = (root) => readFileSync(join(root, 'app.properties.d.ts'), 'utf8')

const shaped = { nested: true, coerce: true, lists: '*.ports', keyCase: 'camel', omit: 'db.*' }
const files = {
  'app.properties': [
    'door=Door',
    'door.is-open=true',
    'db.host=dbhost',
    'web.ports=80,${TLS_PORT:443}',
    'pool[0].id=a',
    '__proto__.x=1',
    '#---',
    'spring.config.activate.on-profile=!dev',
    'door=Gate',
  ].join('\n'),
  'app-dev.properties': '# Of the pool.\nweb.max-size=8\nweb.tags[]=a,b',
}
const spring = { ...shaped, profiles: ['dev'], placeholders: { TLS_PORT: '8443' } }

test.for(hosts)('$name gives what parseSettings gives, in each dialect', async (host) => {
  const all = {
    ...files,
    'spud.properties': '@include base.properties\nvat.@target[AT]=\\u{1F4B6}\nvat=VAT',
    'base.properties': 'state[0][key]=AZ',
    'line.properties': '//c;a->1;b->2',
  }
  const optionsByFile = {
    'app.properties': spring,
    'spud.properties': { dialect: 'spud', nested: true, locale: 'de-AT' },
    'line.properties': { lineSeparator: ';', keySeparator: '->', commentPrefix: '//' },
  }
  const root = createApp({
    ...all,
    'main.js': `
      import app from './app.properties'
      import spud from './spud.properties'
      import line from './line.properties'
      export default [app, spud, line]`,
  })
  const overrides = Object.entries(optionsByFile).map(([files, options]) => ({ files, ...options }))
  const { value } = await host.run(root, { overrides })

  const readFile = (path) => all[path]
  const parsed = Object.entries(optionsByFile).map(([file, options]) =>
    parseSettings(all[file], { ...options, file, readFile }),
  )
  expect(JSON.stringify(value)).toBe(JSON.stringify(parsed))
  expect(value[0].web).toEqual({ ports: [80, 8443], maxSize: 8, tags: ['a', 'b'] })
})

describe('typings', () => {
  function typedApp(files, options) {
    const root = createApp({ ...files, 'propkit.config.json': JSON.stringify(options) })
    expect(propkit(['types'], { cwd: root })).toMatchObject({ status: 0 })
    return root
  }

  test('follow the shape', async () => {
    const root = typedApp(
      {
        ...files,
        'tsconfig.json': tsconfig(),
        'main.ts': `
          import app, { web } from './app.properties'
          export const typed: [string, boolean, number[], number, string[], string] =
            [app.door[''], app.door.isOpen, web.ports, web.maxSize, web.tags, app.pool[0].id]
          export const wrong: string = web.maxSize
          app.db`,
      },
      spring,
    )
    expect(await typeErrors(root)).toEqual([
      expect.stringContaining("Type 'number' is not assignable to type 'string'"),
      expect.stringContaining("Property 'db' does not exist"),
    ])
  })

  test("give a nested key its hover, and lead to its line in the profile's file", () => {
    const declaration = declarationIn(typedApp(files, spring))
    expect(declaration).toMatch(/`8`[\s*]+Of the pool\.[\s*]+\/\s+maxSize: number/)

    const lines = declaration.split('\n')
    const index = lines.findIndex((line) => line.includes('maxSize'))
    const map = new TraceMap(atob(declaration.split('base64,')[1]))
    const position = { line: index + 1, column: lines[index].indexOf('maxSize') }
    expect(originalPositionFor(map, position)).toMatchObject({
      source: expect.stringContaining('app-dev.properties'),
      line: 2,
    })
  })

  test('show a note', () => {
    const root = typedApp({ 'app.properties': 'a{note="Two words"}=1' }, { dialect: 'spud' })
    expect(declarationIn(root)).toContain('Two words')
  })
})

describe.for(mainBundlers)('$name', (host) => {
  test('has a key that is left out in neither module, source map nor typings', async () => {
    const root = createApp({ ...main, ...files })
    const { output } = await host.run(root, spring, { sourcemap: true })
    const everything = JSON.stringify(output) + declarationIn(root)
    expect(Object.keys(output)).toContain('main.js.map')
    expect(everything).not.toMatch(/dbhost|Gate/)
  })

  test('warns of a secret, and prints it in neither warning nor hover', async () => {
    const root = createApp({
      ...main,
      'app.properties': 'db.password=old-hunter\ndb.password=hunter2\nlogin=app/${db.password}',
    })
    const { warnings } = await host.run(root, { placeholders: true, nested: true })
    expect(warnings.join()).toMatch(/app\.properties:2:1: .*omit[^]*app\.properties:3:1: .*omit/)
    expect(warnings.join() + declarationIn(root)).not.toContain('hunter')
  })
})

describe('an include', () => {
  const build = (root) => rollupBuild.run(root, { dialect: 'spud' })

  test('may lie outside the root, inside the repository', async () => {
    const repository = tempFolder({
      '.git/HEAD': '',
      'package.json': '{ "type": "module" }',
      'shared/base.properties': 'a=1',
      'web/main.js': main['main.js'],
      'web/app.properties': '@include ../shared/base.properties',
    })
    expect((await build(join(repository, 'web'))).value).toEqual({ a: '1' })
  })

  test('is refused outside the repository, by its path or through a symlink', async () => {
    const outside = join(tempFolder({ 'private.properties': 'a=1' }), 'private.properties')
    const root = createApp({ ...main, 'app.properties': `@include ${outside}` })
    await expect(build(root)).rejects.toThrow(/app\.properties:1:10: .*outside the repository/)

    symlinkSync(outside, join(root, 'link.properties'))
    writeFiles(root, { 'app.properties': '@include link.properties' })
    await expect(build(root)).rejects.toThrow('outside the repository')
  })

  test('is refused where a symlink leads to another kind of file', async () => {
    const root = createApp({ ...main, 'app.properties': '@include link.properties', '.env': 'a=1' })
    symlinkSync('.env', join(root, 'link.properties'))
    await expect(build(root)).rejects.toThrow('not a .properties file')
  })

  test('that leads back through a symlink is a cycle', async () => {
    const root = createApp({ ...main, 'app.properties': '@include link.properties' })
    symlinkSync('app.properties', join(root, 'link.properties'))
    await expect(build(root)).rejects.toThrow('is a circle')
  })
})

describe('an import', () => {
  const importing = (location, more) =>
    createApp({ ...main, 'app.properties': `spring.config.import=${location}`, ...more })
  const build = (root) => rollupBuild.run(root, { dialect: 'spring', omit: 'spring.*' })
  const outside = () => join(tempFolder({ 'private.properties': 'a=1' }), 'private.properties')

  test('is refused outside the repository, by its path or through a symlink', async () => {
    await expect(build(importing('../private.properties'))).rejects.toThrow(
      /app\.properties:1:22: .*outside the repository/,
    )
    const root = importing('optional:link.properties')
    symlinkSync(outside(), join(root, 'link.properties'))
    await expect(build(root)).rejects.toThrow('outside the repository')
  })

  test("from the server's own disk is not read, and is a warning", async () => {
    const { value, warnings } = await build(importing(`file:${outside()}`))
    expect(value).toEqual({})
    expect(warnings.join()).toMatch(/private\.properties" is not followed/)
  })

  test('that brings a secret is warned of at its line', async () => {
    const root = importing('db.properties', { 'db.properties': '\ndb.password=hunter2' })
    expect((await build(root)).warnings.join()).toMatch(/db\.properties:2:1: .*credential/)
  })
})

test.each(['check', 'types'])('%s does not ask an imported file to stand alone', (command) => {
  const cwd = createApp({
    'propkit.config.json': '{ "dialect": "spring", "placeholders": true }',
    'application.properties': 'spring.config.import=conf/links.properties\nhost=example.com',
    'conf/links.properties': 'help=https://${host}/help',
  })
  expect(propkit([command], { cwd })).toMatchObject({ status: 0 })
})

test('check reports what only exists later, and a YAML file that Spring reads too', () => {
  const cwd = createApp({
    'propkit.config.json': '{ "dialect": "spring" }',
    'application.properties': 'v=@project.version@\nw=${random.value}',
    'application.yml': 'x: 1',
  })
  const findings = JSON.parse(propkit(['check', '--format', 'json'], { cwd }).stdout)
  expect(findings.map(({ code }) => code)).toEqual([
    'ignored-config',
    'unfiltered-token',
    'unresolved-placeholder',
  ])
})

describe.for(watchers)('$name', (watcher) => {
  async function start(files, options) {
    const root = createApp({ ...main, ...files })
    onTestFinished(await watcher.start(root, options, () => {}))
    return { root, value: () => evaluate(join(root, 'dist/main.js')) }
  }

  test('follows an edit to an include', async () => {
    const { root, value } = await start(
      { 'app.properties': '@include sub/base.properties', 'sub/base.properties': 'a=1' },
      { dialect: 'spud' },
    )
    await eventually(value).toEqual({ a: '1' })
    writeFiles(root, { 'sub/base.properties': 'added=2' })
    await eventually(value).toEqual({ added: '2' })
    await eventually(() => declarationIn(root)).toContain('added: string')
  })

  test('follows an optional import as it comes and changes', async () => {
    const { root, value } = await start(
      {
        'main.js': `export { default } from './src/main/resources/application.properties'`,
        'src/main/resources/application.properties':
          'spring.config.import=optional:file:local.properties\na=base',
      },
      { dialect: 'spring', pick: 'a' },
    )
    await eventually(value).toEqual({ a: 'base' })
    await edit(root, { 'local.properties': 'a=local' })
    await eventually(value).toEqual({ a: 'local' })
    await edit(root, { 'local.properties': 'a=edited' })
    await eventually(value).toEqual({ a: 'edited' })
  })

  test("follows a profile's file as it comes and goes", async () => {
    const { root, value } = await start({ 'app.properties': 'a=base' }, { profiles: ['dev'] })
    await eventually(value).toEqual({ a: 'base' })
    writeFiles(root, { 'app-dev.properties': 'a=dev' })
    await eventually(value).toEqual({ a: 'dev' })
    rmSync(join(root, 'app-dev.properties'))
    await eventually(value).toEqual({ a: 'base' })
  })
})
