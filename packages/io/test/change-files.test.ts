import fs from 'node:fs'
import { join } from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { tempFolder } from '../../../test/support/temp.ts'
import { changeFiles } from '../src/write/index.ts'

function folderOf(files) {
  const folder = tempFolder(files)
  const at = (name) => join(folder, name)
  return {
    at,
    change: (contents) =>
      changeFiles(Object.entries(contents).map(([name, content]) => ({ path: at(name), content }))),
    /** All that is in the folder, so that litter shows too. */
    contents: () =>
      Object.fromEntries(
        fs
          .readdirSync(folder, { recursive: true })
          .map((name) => [
            name,
            fs.statSync(at(name)).isFile() ? fs.readFileSync(at(name), 'utf8') : 'a folder',
          ]),
      ),
  }
}

/** Has the system refuse the calls of one function for which `when` holds. */
function failing(syscall, code, when) {
  const real = fs[syscall]
  vi.spyOn(fs, syscall).mockImplementation((...args) => {
    if (when(...args)) throw Object.assign(new Error(code), { code, syscall })
    return real(...args)
  })
}

const append = (text) => (bytes) => `${bytes ?? ''}${text}`

afterEach(() => vi.restoreAllMocks())

test('changes and makes files, and names those that differ', async () => {
  const { at, change, contents } = folderOf({ a: '1', same: '1', left: '1' })
  expect(
    await change({ a: append('2'), same: '1', left: () => undefined, 'new/b': append('3') }),
  ).toEqual([at('a'), at('new/b')])
  expect(contents()).toEqual({ a: '12', same: '1', left: '1', new: 'a folder', 'new/b': '3' })
})

describe('all files or none', () => {
  const BEFORE = { a: '1', c: '3' }

  test('where the content of the third cannot be made', async () => {
    const { change, contents } = folderOf(BEFORE)
    const c = () => Promise.reject(new Error('bad input'))
    await expect(change({ a: 'x', 'new/deep/b': 'x', c })).rejects.toThrow('bad input')
    expect(contents()).toEqual(BEFORE)
  })

  test('where the disk is full at the third', async () => {
    const { at, change, contents } = folderOf(BEFORE)
    failing('writeFileSync', 'ENOSPC', (_, content) => String(content) === 'z')
    await expect(change({ a: 'x', b: 'y', c: 'z' })).rejects.toMatchObject({ path: at('c') })
    expect(contents()).toEqual(BEFORE)
  })

  test('where the third fails after the first two are in place', async () => {
    const { at, change, contents } = folderOf(BEFORE)
    failing('renameSync', 'EIO', (_, to) => to === at('c'))
    await expect(change({ a: 'x', 'new/b': 'y', c: 'z' })).rejects.toMatchObject({ code: 'EIO' })
    expect(contents()).toEqual(BEFORE)
  })

  test('or else it names the files that it could not put back', async () => {
    const { at, change } = folderOf(BEFORE)
    let renames = 0
    failing('renameSync', 'EIO', () => ++renames > 1)
    await expect(change({ a: 'x', c: 'z' })).rejects.toThrow(`not be put back: ${at('a')}`)
  })

  test('where an editor saves one meanwhile', async () => {
    const { at, change, contents } = folderOf(BEFORE)
    const c = () => (fs.writeFileSync(at('c'), 'typed'), 'z')
    await expect(change({ a: 'x', c })).rejects.toThrow('another program has changed it')
    expect(contents()).toEqual({ a: '1', c: 'typed' })
  })
})

describe('links and mounts', () => {
  test('a hard link stays one file, whose writers take turns from any folder', async () => {
    const { at, change, contents } = folderOf({ 'x/a': 'long text', 'y/other': '' })
    fs.linkSync(at('x/a'), at('y/a'))
    await change({ 'x/a': '' })
    await Promise.all([change({ 'x/a': append('.') }), change({ 'y/a': append('.') })])
    expect(contents()).toEqual({
      x: 'a folder',
      y: 'a folder',
      'x/a': '..',
      'y/a': '..',
      'y/other': '',
    })
  })

  test('a write into a hard link that breaks off is undone', async () => {
    const { at, change, contents } = folderOf({ a: 'old text' })
    fs.linkSync(at('a'), at('b'))
    failing('ftruncateSync', 'EIO', (_, length) => length === 3)
    await expect(change({ a: 'new' })).rejects.toMatchObject({ code: 'EIO' })
    expect(contents()).toEqual({ a: 'old text', b: 'old text' })
  })

  test('one that cannot be undone leaves a copy, and names it', async () => {
    const { at, change } = folderOf({ a: 'old text' })
    fs.linkSync(at('a'), at('b'))
    failing('ftruncateSync', 'EIO', () => true)
    const { message } = await change({ a: 'new' }).catch((error) => error)
    expect(fs.readFileSync(message.split(' is in ')[1], 'utf8')).toBe('old text')
  })

  test('a symlink to a file that is yet to be made stays a link', async () => {
    const { at, change, contents } = folderOf({})
    fs.symlinkSync('a', at('link'))
    await change({ link: 'x' })
    expect(contents()).toEqual({ a: 'x', link: 'x' })
  })

  test('two names of one file may take the same change, but not two', async () => {
    const { at, change, contents } = folderOf({ a: '1' })
    fs.symlinkSync('a', at('link'))
    await change({ a: append('2'), link: append('2') })
    await expect(change({ a: 'x', link: 'y' })).rejects.toThrow('are one file')
    expect(contents()).toEqual({ a: '12', link: '12' })
  })

  test('a file that cannot be replaced, as a mounted one, is written into', async () => {
    const { change, contents } = folderOf({ a: '1' })
    failing('renameSync', 'EBUSY', () => true)
    await change({ a: '2' })
    expect(contents()).toEqual({ a: '2' })
  })

  test('a rename that a virus scanner holds up is tried again', async () => {
    const { change, contents } = folderOf({})
    let renames = 0
    failing('renameSync', 'EPERM', () => ++renames < 3)
    await change({ a: '1' })
    expect(contents()).toEqual({ a: '1' })
  })
})

describe('the lock', () => {
  const CLAIM = '.elsewhere-1-0.lock.propkit-tmp'

  test("of another machine's writer holds until it is no longer renewed", async () => {
    const { at, change, contents } = folderOf({ a: '1', [CLAIM]: '' })
    const looks = vi.spyOn(fs, 'readdirSync')
    const waiting = change({ a: '2' })
    await vi.waitUntil(() => looks.mock.calls.length > 2, { timeout: 20_000 })
    expect(contents().a).toBe('1')
    fs.utimesSync(at(CLAIM), 0, 0)
    await waiting
    expect(contents()).toEqual({ a: '2' })
  })

  test('that was lost lets nothing be written', async () => {
    const { at, change, contents } = folderOf({ a: '1' })
    function a() {
      fs.rmSync(at(Object.keys(contents()).find((name) => name !== 'a')))
      return '2'
    }
    await expect(change({ a })).rejects.toThrow('took over')
    expect(contents()).toEqual({ a: '1' })
  })
})
