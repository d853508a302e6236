import { appendFileSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readFolder } from '../support/app.ts'
import { propkit } from '../support/cli.ts'
import { tempFolder, writeFiles } from '../support/temp.ts'

const FILES = {
  'propkit.config.json': '{ "locales": true }',
  'app.properties': 'a=hidden',
  'app_de.properties': 'b=de',
}

/** A project that has been typed once, with a cache of its own. */
function typedProject() {
  const [root, temporary] = [tempFolder(FILES), tempFolder()]
  const types = (...args) =>
    propkit(['types', ...args], { cwd: root, env: { ...process.env, TMPDIR: temporary } })
  expect(types().stderr).toBe('2 changed, 0 up to date.\n')
  const [cache] = Object.keys(readFolder(temporary))
  return { root, types, cache: join(temporary, cache) }
}

test.for([
  ['an edit of the same length to a parent', { 'app.properties': 'c=hidden' }],
  ['a new locale', { 'app_fr.properties': '' }],
  ['another config', { 'propkit.config.json': '{ "locales": true, "messages": true }' }],
  [
    'another tsconfig',
    { 'tsconfig.json': '{ "compilerOptions": { "allowArbitraryExtensions": true } }' },
  ],
])('%s gets through the cache', ([, files]) => {
  const { root, types } = typedProject()
  writeFiles(root, files)
  expect(types('--check').status).toBe(1)
  types()
  expect(types('--check').status).toBe(0)
})

test('a link that no longer excludes a locale gets through the cache', () => {
  const { root, types } = typedProject()
  writeFiles(root, {
    'propkit.config.json': '{ "locales": true, "exclude": "./draft/**" }',
    'x/app.properties': '',
    'x/de/app.properties': '',
  })
  symlinkSync('x/de', join(root, 'draft'))
  types()
  rmSync(join(root, 'draft'))
  types()
  expect(readFileSync(join(root, 'x/app.properties.d.ts'), 'utf8')).toContain('["de", "en"]')
})

test('a declaration that was edited or removed is written again', () => {
  const { root, types } = typedProject()
  appendFileSync(join(root, 'app.properties.d.ts'), '// edited')
  rmSync(join(root, 'app_de.properties.d.ts'))
  expect(types().stderr).toBe('2 changed, 0 up to date.\n')
})

test('the cache holds no value, is used, and is made anew where it is damaged', () => {
  const { types, cache } = typedProject()
  const content = readFileSync(cache, 'utf8')
  expect(content).not.toContain('hidden')

  // A run that compiles anything stores the cache again, without the line end.
  writeFileSync(cache, `${content}\n`)
  expect(types().stderr).toBe('0 changed, 2 up to date.\n')
  expect(readFileSync(cache, 'utf8')).toBe(`${content}\n`)

  writeFileSync(cache, content.slice(0, 40))
  expect(types().stderr).toBe('0 changed, 2 up to date.\n')
  expect(readFileSync(cache, 'utf8')).toBe(content)
})
