import { execFile, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { describe, expect, onTestFinished, test } from 'vitest'
import { bin, filesIn } from '../convert/project.ts'
import { cliPath, propkit } from '../support/cli.ts'
import { failure, latin1, project, success } from './project.ts'

const start = (cwd, ...args) => promisify(execFile)(process.execPath, [cliPath, ...args], { cwd })

/** A command that holds the lock, and has written its temporary file. */
async function stalled(cwd, ...args) {
  const preload = join(import.meta.dirname, 'stall.cjs')
  const child = spawn(process.execPath, ['--require', preload, cliPath, ...args], { cwd })
  onTestFinished(() => void child.kill('SIGKILL'))
  await once(child.stdout, 'data')
  return child
}

describe('writers at once', () => {
  test('twelve leave twelve keys, though the one that they waited for was killed', async () => {
    const { cwd, read } = project({ f: '' })
    const holder = await stalled(cwd, 'set', 'f', 'killed', '1')
    const keys = Array.from('abcdefghijkl')
    const writers = keys.map((key) => start(cwd, 'set', 'f', key, '1'))
    holder.kill('SIGKILL')
    await Promise.all(writers)
    expect(read('f').trim().split('\n').sort()).toEqual(keys.map((key) => `${key}=1`))
    expect(fs.readdirSync(cwd)).toEqual(['f'])
  })

  test.for(['SIGINT', 'SIGTERM'])('%s ends a command only once its file is whole', async (name) => {
    const { cwd, read } = project({ f: 'a=1\n' })
    const child = await stalled(cwd, 'set', 'f', 'a', '2')
    child.kill(name)
    child.stdin.end()
    expect(await once(child, 'exit')).toEqual([null, name])
    expect([read('f'), fs.readdirSync(cwd)]).toEqual(['a=2\n', ['f']])
  })
})

describe('a command that is killed between two files', () => {
  const FILES = {
    'm.properties': 'old=One\nb=Two\n',
    'm_de.properties': 'old=Eins\nb=Zwei\n',
    'm_fr.properties': 'old=Un\n',
    'm.csv': 'key,default,de,fr,it\nold,1,2,3,4\n',
  }
  const KILL = ['--require', join(import.meta.dirname, 'kill.cjs')]

  test.for([
    ['rename', [cliPath, 'rename', 'm.properties', 'old', 'new']],
    ['unset', [cliPath, 'unset', '--family', 'm.properties', 'old']],
    ['an import', [bin, 'm.csv', '-o', './']],
  ])('leaves each old or new, and finishes when it is run again: %s', ([, command]) => {
    const [undisturbed, cwd] = [project(FILES).cwd, project(FILES).cwd]
    spawnSync(process.execPath, command, { cwd: undisturbed })
    const finished = filesIn(undisturbed)

    expect(spawnSync(process.execPath, [...KILL, ...command], { cwd }).signal).toBe('SIGKILL')
    expect(filesIn(cwd)).toMatchObject({ ...FILES, 'm.properties': finished['m.properties'] })

    expect(spawnSync(process.execPath, command, { cwd }).status).toBe(0)
    expect(filesIn(cwd)).toEqual(finished)
  })
})

describe.runIf(process.getuid?.() === 0)('with several users', () => {
  const OWNER = { uid: 1234, gid: 2345 }

  /** It becomes the other user once its code is loaded, which may lie where only root can read. */
  function setAsAnother(cwd, ...args) {
    const script = `
      const fs = require('node:fs'), { statSync } = fs
      fs.statSync = (path, options) => {
        if (path === 'f' && process.getuid() === 0) process.setgid(4321), process.setuid(4321)
        return statSync(path, options)
      }
      import(${JSON.stringify(cliPath)})`
    const command = ['-e', script, 'set', ...args]
    return spawnSync(process.execPath, command, { cwd, encoding: 'utf8' })
  }

  test('a file keeps its owner, whoever edits it', () => {
    const { cwd, run, read } = project({ f: 'a=1\n' })
    fs.chmodSync(cwd, 0o777)
    fs.chownSync(join(cwd, 'f'), OWNER.uid, OWNER.gid)
    fs.chmodSync(join(cwd, 'f'), 0o666)
    expect(run('set', 'f', 'b', '2')).toEqual(success())
    expect(setAsAnother(cwd, 'f', 'c', '3')).toMatchObject(success())
    expect(fs.statSync(join(cwd, 'f'))).toMatchObject({ ...OWNER, mode: 0o100666 })
    expect([read('f'), fs.readdirSync(cwd)]).toEqual(['a=1\nb=2\nc=3\n', ['f']])
  })

  test.for([
    [0o777, 0o644, 'f: permission denied'],
    [0o755, 0o666, 'f: its folder is read-only'],
  ])('what may not be written is refused: %o, %o', ([folder, file, message]) => {
    const { cwd, read } = project({ f: 'a=1\n' })
    fs.chmodSync(cwd, folder)
    fs.chmodSync(join(cwd, 'f'), file)
    expect(setAsAnother(cwd, 'f', 'a', '2')).toMatchObject(failure(message))
    expect([read('f'), fs.readdirSync(cwd)]).toEqual(['a=1\n', ['f']])
  })
})

describe('a guessed encoding', () => {
  /** 予定表 in Shift_JIS, whose last byte is that of a backslash. */
  const SCHEDULE = '\x97\x5C\x92\xE8\x95\x5C'

  test.for([
    ['a line that only seems to go on', `b=${SCHEDULE}\nc=1\n`, 'set f b X'],
    ['the same, removed', `b=${SCHEDULE}\nc=1\n`, 'unset f b'],
    ['a line that only seems to end', `b=${SCHEDULE}\\\n  more\n`, 'set f b X'],
    ['a key that seems to hold its separator', `${SCHEDULE}=a b\n`, 'fmt f'],
    ['GBK', 'b=\xD5\x5C\nc=1\n', 'set f b X'],
  ])('does not decide about %s', ([, text, command]) => {
    const { run, read } = project({ f: latin1(text) })
    expect(run(...command.split(' '))).toEqual(failure('Name the encoding'))
    expect(read('f')).toBe(text)
  })

  test('is no obstacle to an edit elsewhere, and none once it is named', () => {
    const { run, read } = project({ f: latin1(`a=1\nb=${SCHEDULE}\nc=1\n`) })
    expect(run('set', 'f', 'a', '2').status).toBe(0)
    expect(run('set', 'f', 'b', 'X', '--encoding', 'shift_jis')).toEqual(success())
    expect(read('f')).toBe('a=2\nb=X\nc=1\n')
  })

  test('of ISO-8859-1 stands where the bytes allow no rival', () => {
    const input = latin1('a=caf\xE9\\\n  au lait\nb=\xE0 1\n')
    expect(propkit(['unset', '-', 'a'], { input, encoding: 'latin1' }).stdout).toBe('b=à 1\n')
  })
})
