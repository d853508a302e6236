import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { cliPath, propkit } from '../support/cli.ts'
import { failure, latin1, project, success } from './project.ts'

const BROKEN = 'a = 1\np=C:\\users\n'

describe('get', () => {
  test('tells an empty value from a missing key', () => {
    const { run } = project({ f: 'a=\n' })
    expect(run('get', 'f', 'a')).toEqual(success('\n'))
    expect(run('get', 'f', 'toString')).toEqual(failure('f: there is no key "toString"'))
  })

  test('prints JSON in file order', () => {
    expect(propkit(['get', '-'], { input: 'b=1\n404=x\n__proto__="' })).toEqual(
      success('{\n  "b": "1",\n  "404": "x",\n  "__proto__": "\\""\n}\n'),
    )
    expect(propkit(['get', '-'], { input: '' })).toEqual(success('{}\n'))
  })

  test('warns of a guessed encoding, and takes a named one', () => {
    const { run } = project({ f: latin1('k=5 \x80') })
    expect(run('get', 'f', 'k')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('encoding-fallback'),
    })
    expect(run('get', 'f', 'k', '--encoding', 'windows-1252')).toEqual(success('5 €\n'))
    expect(run('get', 'f', 'k', '--encoding', 'klingon')).toEqual(failure('such as utf-8', 2))
  })

  test('explains bad input', () => {
    const { run, cwd } = project({ 'folder/f': BROKEN, huge: '' })
    fs.truncateSync(join(cwd, 'huge'), 3 * 2 ** 30)
    expect(run('get', 'folder/f', 'a')).toEqual(failure('folder/f:2:5: error:'))
    expect(run('get', 'folder', 'a')).toEqual(failure('folder: is a folder'))
    expect(run('get', 'nothing', 'a')).toEqual(failure('nothing: no such file'))
    expect(run('get', 'huge', 'a')).toEqual(failure('limit-exceeded'))
  })
})

describe('set and unset', () => {
  test('keep the encoding, the permissions and a symlink', () => {
    const { run, read, cwd } = project({ f: latin1('a = \xE9\r\nb = 1\r\n') })
    fs.chmodSync(join(cwd, 'f'), 0o640)
    fs.symlinkSync('f', join(cwd, 'link'))
    expect(run('set', 'link', 'k', 'ü€', '--encoding', 'latin1')).toEqual(success())
    expect(run('unset', 'link', 'b', '--encoding', 'latin1')).toEqual(success())
    expect(read('f')).toBe('a = \xE9\r\nk = \xFC\\u20AC\r\n')
    expect(fs.statSync(join(cwd, 'f')).mode & 0o777).toBe(0o640)
  })

  test('filter standard input', () => {
    const args = ['set', '-', 'k', 'é', '--ascii', '--before', 'a']
    expect(propkit(args, { input: 'a=1\n' })).toEqual(success('k=\\u00E9\na=1\n'))
  })

  test('an equal value leaves the file untouched', () => {
    const { run, cwd } = project({ f: 'a=1' })
    const { ino } = fs.statSync(join(cwd, 'f'))
    expect(run('set', 'f', 'a', '1')).toEqual(success())
    expect(fs.statSync(join(cwd, 'f')).ino).toBe(ino)
  })

  test('refuse a missing key', () => {
    const { run, read } = project({ f: 'a=1' })
    expect(run('unset', 'f', 'x')).toEqual(failure('no key "x"'))
    expect(run('set', 'f', 'a', '2', '--after', 'x')).toEqual(failure('no key "x"'))
    expect(read('f')).toBe('a=1')
  })

  test('refuse a broken file, unless the edit mends it', () => {
    const { run, read } = project({ f: BROKEN, g: latin1('a=\xE9') })
    expect(run('set', 'g', 'a', '2', '--encoding', 'utf-8')).toEqual(failure('g:1:3: error:'))
    expect(run('set', 'f', 'a', '2')).toEqual(failure('f:2:5: error:'))
    expect(read('f')).toBe(BROKEN)
    expect(run('set', 'f', 'p', 'C:\\users')).toEqual(success())
    expect(read('f')).toBe('a = 1\np=C:\\\\users\n')
  })

  test('refuse a read-only file', ({ skip }) => {
    skip(process.getuid?.() === 0, 'no file is read-only to root')
    const { run, read, cwd } = project({ f: 'a=1' })
    fs.chmodSync(join(cwd, 'f'), 0o444)
    expect(run('set', 'f', 'a', '2')).toEqual(failure('f: permission denied'))
    expect(read('f')).toBe('a=1')
  })

  test('a write that fails halfway leaves the file as it was, and nothing beside it', () => {
    const text = `a=${'x'.repeat(20_000)}\n`
    const { read, cwd } = project({ f: text })
    const script = 'ulimit -f 8 && exec "$0" "$1" set f k v'
    const result = spawnSync('sh', ['-c', script, process.execPath, cliPath], {
      cwd,
      encoding: 'utf8',
    })
    expect(result).toMatchObject(failure('file too large'))
    expect(read('f')).toBe(text)
    expect(fs.readdirSync(cwd)).toEqual(['f'])
  })
})

describe('diff', () => {
  test('re-escaping and reordering are no change', () => {
    const { run } = project({ old: 'a=\\u00e9\nb=1\n', new: '# c\nb : 1\na é\n' })
    expect(run('diff', 'old', 'new')).toEqual(success())
  })

  test('a difference exits 1, with one line for each value, or as JSON', () => {
    const { run } = project({ old: 'a=1\n', new: 'a=\\n\\u001b\n' })
    expect(run('diff', 'old', 'new')).toEqual({
      status: 1,
      stdout: '- a=1\n+ a=\\n\\u001B\n',
      stderr: '',
    })
    const { status, stdout } = run('diff', 'old', 'new', '--format', 'json')
    expect([status, JSON.parse(stdout)]).toEqual([
      1,
      { added: [], removed: [], changed: [{ key: 'a', before: '1', after: '\n\x1b' }] },
    ])
  })

  test('standard input can be only one side', () => {
    expect(propkit(['diff', '-', '-'], { input: '' })).toEqual(failure('only one', 2))
  })
})

describe('fmt', () => {
  test('--check names the files that would change, and writes nothing', () => {
    const { run, read } = project({ 'a.properties': 'a=1\n', 'sub/b.properties': 'b : 1\n' })
    expect(run('fmt', '--check')).toEqual({ status: 1, stdout: 'sub/b.properties\n', stderr: '' })
    expect(read('sub/b.properties')).toBe('b : 1\n')
    expect(run('fmt')).toEqual(success('sub/b.properties\n'))
    expect(run('fmt', '--check')).toEqual(success())
  })

  test('reports a broken file, leaves it alone, and goes on', () => {
    const { run, read } = project({ 'a.properties': BROKEN, 'b.properties': 'b : 1' })
    expect(run('fmt', '*.properties')).toEqual({
      ...failure('a.properties:2:5'),
      stdout: 'b.properties\n',
    })
    expect([read('a.properties'), read('b.properties')]).toEqual([BROKEN, 'b=1\n'])
  })

  test('converts standard input', () => {
    const args = ['fmt', '-', '--ascii', '--encoding', 'shift_jis', '--separator', ' = ']
    expect(propkit(args, { input: latin1('a:\x95\x5C') })).toEqual(success('a = \\u8868\n'))
  })

  test('refuses a wrong call, and a search that finds nothing', () => {
    const { run } = project({})
    expect(run('fmt', '--ascii', '--utf8')).toEqual(failure('cannot be used with', 2))
    expect(run('fmt', '--separator', '->')).toEqual(failure('Use = or :', 2))
    expect(run('fmt', '-', 'a')).toEqual(failure('other paths', 2))
    expect(run('fmt')).toEqual(failure('no .properties files'))
  })
})

test('the examples in the manual print what it shows', () => {
  const manual = fs.readFileSync(join(import.meta.dirname, '../../docs/file-commands.md'), 'utf8')
  const [start, ...steps] = manual.matchAll(/^\$ (.*)\n((?:(?!\$ |```).*\n)*)/gm)
  const { cwd } = project({ 'app.properties': start[2] })
  expect(steps.length).toBeGreaterThan(8)
  for (const [, command, stdout] of steps) {
    const script = command.replace(/^propkit/, '"$0" "$1"')
    const result = spawnSync('sh', ['-c', script, process.execPath, cliPath], {
      cwd,
      encoding: 'utf8',
    })
    expect(result, command).toMatchObject({ stdout, stderr: '' })
  }
})
