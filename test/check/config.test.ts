import { join } from 'node:path'
import { expect, test } from 'vitest'
import { propkit } from '../support/cli.ts'
import { tempFolder } from '../support/temp.ts'

const codesIn = (cwd, ...args) =>
  JSON.parse(propkit(['check', '--format', 'json', ...args], { cwd }).stdout).map(
    ({ code }) => code,
  )

test('finds the errors that shaping would stop a build with, from a subfolder too', () => {
  const root = tempFolder({
    'package.json': '{}',
    'propkit.config.json': '{ "nested": true, "placeholders": true }',
    'src/(shop)/a.properties': 'a[0]=1\na.0=2\nb=${nope}',
  })
  expect(codesIn(join(root, 'src'), '(shop)/*.properties')).toEqual([
    'key-conflict',
    'unknown-placeholder',
  ])
})

test("a Spring profile's file may use the keys of the file that it adds to", () => {
  const root = tempFolder({
    'propkit.config.json': '{ "dialect": "spring", "placeholders": true }',
    'application.properties': 'host=a',
    'application-dev.properties': 'url=${host}',
  })
  expect(codesIn(root)).toEqual([])
})

test('says so where a family has no base', () => {
  const root = tempFolder({ 'x_en_US.properties': 'a=1', 'x_de_DE.properties': 'b=1' })
  expect(codesIn(root, '--locales')).toEqual(['missing-base', 'missing-base'])
})

test('a misspelt syntax is a wrong call', () => {
  expect(propkit(['check', '--messages', 'sprng'], { cwd: tempFolder() }).status).toBe(2)
})

test.for(['text', 'json', 'sarif'])(
  'warns of options that find no file, beside the %s',
  (format) => {
    const run = (options) => {
      const cwd = tempFolder({
        'propkit.config.json': JSON.stringify(options),
        'm.properties': 'a=1',
      })
      return propkit(['check', '--strict', '--format', format], { cwd })
    }
    const { stderr, ...rest } = run({ include: ['*.properties', 'i81n/**'], localeDirs: 'gone' })
    expect(stderr).toContain("propkit.config.json: 'i81n/**' matches no .properties file.")
    expect(stderr).toContain('propkit.config.json: `localeDirs` names gone, which does not exist.')
    expect(run({ include: '*.properties' })).toEqual({ ...rest, status: 0, stderr: '' })
  },
)
