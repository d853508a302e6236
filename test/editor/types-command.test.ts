import { spawn } from 'node:child_process'
import { existsSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { exec, readFolder } from '../support/app.ts'
import { cliPath, propkit } from '../support/cli.ts'
import { eventually } from '../support/eventually.ts'
import { tempFolder, writeFiles } from '../support/temp.ts'

const types = (cwd, ...args) => propkit(['types', ...args], { cwd })
const declarations = (root) =>
  Object.keys(readFolder(root))
    .filter((path) => path.endsWith('.ts'))
    .sort()

test('skips node_modules, hidden folders, public/, other projects and what git ignores', () => {
  const root = tempFolder({
    '.gitignore': 'target/\n*.local.properties\n*.properties.d.ts',
    'src/.gitignore': '!kept.local.properties',
    'src/en.properties': 'a=1',
    'src/kept.local.properties': '',
    'my.local.properties': '',
    'target/classes/en.properties': '',
    'node_modules/x/en.properties': '',
    '.mvn/wrapper.properties': '',
    'public/en.properties': '',
    'other/propkit.config.json': '{}',
    'other/en.properties': '',
    'folder.properties/inner.properties': '',
  })
  expect(types(root).status).toBe(0)
  expect(declarations(root)).toEqual([
    'folder.properties/inner.properties.d.ts',
    'src/en.properties.d.ts',
    'src/kept.local.properties.d.ts',
  ])
})

test.for([
  '{ "references": [{}] }',
  '{ "references": {} }',
  '{ "compilerOptions": { "rootDirs": "." } }',
  '{ "include": 1, "references": [] }',
  '{ "compilerOptions": { "module": 1',
])('gets by with the half-typed tsconfig %s', (tsconfig) => {
  const root = tempFolder({
    'a.properties': 'a=1',
    'tsconfig.json': tsconfig,
    'propkit.config.json': '{ "dts": { "dir": "types" } }',
  })
  expect(types(root).status).toBe(0)
  expect(declarations(root)).toEqual(['types/a.properties.d.ts'])
})

test('--check writes nothing, and exits 1 for a declaration that is missing, stale or left behind', () => {
  const root = tempFolder({ 'a.properties': 'a=1', 'b.properties': 'b=1' })
  types(root)
  expect(types(root, '--check')).toMatchObject({ status: 0, stdout: '' })

  renameSync(join(root, 'b.properties'), join(root, 'c.properties'))
  writeFiles(root, { 'a.properties': 'a=2' })
  const before = readFolder(root)
  const stdout =
    'stale a.properties.d.ts\nmissing c.properties.d.ts\nleft behind b.properties.d.ts\n'
  expect(types(root, '--check')).toMatchObject({ status: 1, stdout })
  expect(readFolder(root)).toEqual(before)

  types(root)
  expect(declarations(root)).toEqual(['a.properties.d.ts', 'c.properties.d.ts'])
})

test('--check names the projects that it passes over, without running their configs', () => {
  const root = tempFolder({
    'package.json': '{ "dependencies": { "used": "*" } }',
    'node_modules/installed/propkit.config.json': '{}',
    'packages/broken/propkit.config.js': 'throw new Error()',
    'packages/other/propkit.config.json': '{}',
    'packages/other/en.properties': 'a=1',
    'packages/used/package.json': '{}',
    'packages/used/propkit.config.json': '{}',
    'packages/used/en.properties': 'a=1',
  })
  symlinkSync(join(root, 'packages/used'), join(root, 'node_modules/used'))
  const named = ({ stderr }) => stderr.match(/^.*(?=: not checked)/gm)
  types(root)

  const result = types(root, '--check')
  expect(result).toMatchObject({ status: 0, stdout: '' })
  expect(named(result)).toEqual(['packages/broken', 'packages/other'])
  expect(named(types(root, '--check', 'packages/used'))).toEqual(['packages/used'])
  expect(named(types(join(root, 'packages/used'), '--check'))).toBeNull()
})

test('takes files, folders and globs, and touches nothing else', () => {
  const root = tempFolder({
    'a/x.properties': '',
    'b/x.properties': '',
    'c/y.properties': '',
    'd/x.properties': '',
  })
  types(root, 'a', 'b/x.properties', '**/y.*')
  expect(declarations(root)).toEqual([
    'a/x.properties.d.ts',
    'b/x.properties.d.ts',
    'c/y.properties.d.ts',
  ])
  expect(types(root, 'nowhere')).toMatchObject({
    status: 1,
    stderr: 'nowhere: no such file or folder\n',
  })
})

test('reports an error at its line, keeps the last good declaration, and writes the others', () => {
  const root = tempFolder({ 'a.properties': 'good=1' })
  types(root)
  writeFiles(root, { 'a.properties': '\nbad=\\u12', 'b.properties': '' })
  expect(types(root)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^a\.properties:2:5: error.*\n.*bad=\\u12/),
  })
  expect(readFolder(root)['a.properties.d.ts']).toContain('good: string')
  expect(declarations(root)).toHaveLength(2)
})

test('moves the declarations when the style or the folder changes', () => {
  const root = tempFolder({ 'src/a.properties': '' })
  types(root)
  writeFiles(root, {
    'propkit.config.json': '{ "dts": { "dir": ".types", "style": "arbitrary" } }',
  })
  types(root)
  expect(declarations(root)).toEqual(['.types/src/a.d.properties.ts'])
  rmSync(join(root, 'src/a.properties'))
  types(root)
  expect(declarations(root)).toEqual([])
})

test('several runs at once leave whole declarations and nothing else', async () => {
  const files = Object.fromEntries(
    Array.from({ length: 200 }, (_, i) => [`f${i}.properties`, `key${i}=1`]),
  )
  const root = tempFolder(files)
  const runs = await Promise.all(
    [1, 2, 3].map(() => exec(process.execPath, [cliPath, 'types'], { cwd: root })),
  )
  expect(runs.map(({ stderr }) => stderr).join()).not.toContain('could not')
  expect(Object.keys(readFolder(root))).toHaveLength(400)
  expect(types(root, '--check').status).toBe(0)
})

test('--watch follows edits, new files, renames, deletions and the config', async () => {
  const root = tempFolder({ 'src/a.properties': 'one=1' })
  const child = spawn(process.execPath, [cliPath, 'types', '--watch'], { cwd: root })
  onTestFinished(() => void child.kill())
  let said = ''
  child.stderr.on('data', (chunk) => (said += chunk))
  const read = (name) => () => readFileSync(join(root, `src/${name}.properties.d.ts`), 'utf8')
  await eventually(() => said).toContain('Watching')
  expect(read('a')()).toContain('one: string')

  writeFiles(root, { 'src/a.properties': 'two=2', 'src/new/b.properties': 'b=1' })
  await eventually(read('a')).toContain('two: string')
  await eventually(read('new/b')).toContain('b: string')

  renameSync(join(root, 'src/a.properties'), join(root, 'src/c.properties'))
  rmSync(join(root, 'src/new/b.properties'))
  await eventually(() => declarations(root)).toEqual(['src/c.properties.d.ts'])

  writeFiles(root, { 'propkit.config.js': 'export default { coerse: true }' })
  await eventually(() => said).toContain('Did you mean `coerce`?')
  writeFiles(root, { 'propkit.config.js': 'export default { coerce: true }' })
  await eventually(read('c')).toContain('two: number')
  writeFiles(root, { 'src/c.properties': 'three=3' })
  await eventually(read('c')).toContain('three: number')
  expect(existsSync(join(root, 'src/a.properties.d.ts'))).toBe(false)
})

test('has --help and --version, and exits 2 for a wrong call', () => {
  expect(propkit(['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('types [options] [paths...]'),
  })
  expect(propkit(['--version'])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^\d+\.\d+\.\d+/),
  })
  expect(propkit(['types', '--chek'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean --check?'),
  })
  expect(propkit(['types', '--check', '--watch']).status).toBe(2)
  expect(propkit([]).status).toBe(2)
})
