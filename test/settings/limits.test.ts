import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'

/**
 * Runs `call` on the built package in a process with a 96 MiB heap, which dies if a limit is
 * checked too late. The function is sent as text, so it can use only its arguments.
 */
function underMemoryCap(call, argument) {
  const script = `
    import { parseSettings } from 'propkit'
    const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\\n')
    try {
      console.log(JSON.stringify({ value: (${call})({ parseSettings, lines }, ${argument}) }))
    } catch ({ code, message }) {
      console.log(JSON.stringify({ code, message }))
    }`
  const flags = ['--max-old-space-size=96', '--input-type=module', '--eval', script]
  return JSON.parse(execFileSync(process.execPath, flags, { cwd: import.meta.dirname }))
}

const refusal = (limit) => ({ code: 'limit-exceeded', message: expect.stringContaining(limit) })

test('a file over 128 MiB is refused', () => {
  const read = ({ parseSettings }) => parseSettings(new Uint8Array(128 * 2 ** 20 + 1))
  expect(underMemoryCap(read)).toEqual(refusal('128 MiB'))
})

test('a key may have 256 levels, and no more', () => {
  const read = ({ parseSettings }, levels) =>
    Object.keys(parseSettings(`${'a.'.repeat(levels - 1)}a=1`, { nested: true }))
  expect(underMemoryCap(read, 256)).toEqual({ value: ['a'] })
  expect(underMemoryCap(read, 257)).toEqual(refusal('256 levels'))
  expect(underMemoryCap(read, 15_000_000)).toEqual(refusal('256 levels'))
})

test('a huge index allocates nothing', () => {
  const read = ({ parseSettings }) => parseSettings('a[999999999]=x', { nested: true })
  expect(underMemoryCap(read)).toEqual({ value: { a: { 999999999: 'x' } } })
})

test('includes may go 64 levels deep, and no more, however often each is named', () => {
  const read = ({ parseSettings }, levels) => {
    const text = (n) => (n < levels ? `@include ${n + 1}.properties\n`.repeat(2) : 'end=1')
    const readFile = (path) => text(Number.parseInt(path))
    return parseSettings(text(0), { dialect: 'spud', readFile })
  }
  expect(underMemoryCap(read, 64)).toEqual({ value: { end: '1' } })
  expect(underMemoryCap(read, 65)).toEqual(refusal('64 levels'))
})

test('imports may go 64 levels deep, and no more, however often each is named', () => {
  const read = ({ parseSettings }, levels) => {
    const next = (n) => `spring.config.import=${n + 1}.properties,./${n + 1}.properties`
    const text = (n) => (n < levels ? next(n) : 'end=1')
    const readFile = (path) => (/^\d+\./.test(path) ? text(Number.parseInt(path)) : undefined)
    return parseSettings(text(0), { dialect: 'spring', readFile }).end
  }
  expect(underMemoryCap(read, 64)).toEqual({ value: '1' })
  expect(underMemoryCap(read, 65)).toEqual(refusal('64 levels'))
})

test('imports and profiles may not multiply without end', () => {
  const read = ({ parseSettings, lines }) => {
    const text = lines(3000, (n) => `spring.config.import[${n}]=optional:${n}.properties`)
    const profiles = lines(3000, (n) => `p${n}`).split('\n')
    return parseSettings(text, { profiles, readFile: () => undefined })
  }
  expect(underMemoryCap(read)).toEqual(refusal('10,000'))
})

test.each(['v', 'spring.config.import'])('imported files share the 16 MiB, in %s too', (key) => {
  const read = ({ parseSettings, lines }, name) => {
    const imports = lines(40, (n) => `spring.config.import[${n}]=${n}.properties`)
    const own = (n) => (name === 'v' ? `v${n}=\${big}` : `${name}=optional:\${big}.properties`)
    const readFile = (path) => (/^\d+\./.test(path) ? own(Number.parseInt(path)) : undefined)
    const options = { dialect: 'spring', placeholders: true, pick: 'v*', readFile }
    return Object.keys(parseSettings(`big=${'x'.repeat(2 ** 20)}\n${imports}`, options))
  }
  expect(underMemoryCap(read, `'${key}'`)).toEqual(refusal('16 MiB'))
})

test.each([
  [
    'refer to later lines',
    ({ parseSettings, lines }, levels) => {
      const text = `${lines(levels, (n) => `k${n}=\${k${n + 1}}`)}\nk${levels}=end`
      return parseSettings(text, { placeholders: true }).k0
    },
  ],
  [
    'refer to earlier lines',
    ({ parseSettings, lines }, levels) => {
      const text = `k0=end\n${lines(levels, (n) => `k${n + 1}=\${k${n}}`)}`
      return parseSettings(text, { placeholders: true })[`k${levels}`]
    },
  ],
  [
    'lie inside each other',
    ({ parseSettings }, levels) =>
      parseSettings(`k=${'${a:'.repeat(levels)}end${'}'.repeat(levels)}`, { placeholders: true }).k,
  ],
])('placeholders that %s may have 64 levels, and no more', (_, read) => {
  expect(underMemoryCap(read, 64)).toEqual({ value: 'end' })
  expect(underMemoryCap(read, 65)).toEqual(refusal('64 levels'))
  expect(underMemoryCap(read, 50_000)).toEqual(refusal('64 levels'))
})

test('placeholders may produce 16 MiB in one file, and no more', () => {
  const read = ({ parseSettings, lines }, copies) => {
    const text = `big=${'x'.repeat(2 ** 20)}\n${lines(copies, (n) => `k${n}=\${big}`)}`
    return parseSettings(text, { placeholders: true }).k0.length
  }
  expect(underMemoryCap(read, 16)).toEqual({ value: 2 ** 20 })
  expect(underMemoryCap(read, 17)).toEqual(refusal('16 MiB'))
})

test('a placeholder that doubles itself 40 times is refused, unless it stays empty', () => {
  const read = ({ parseSettings, lines }, seed) => {
    const text = `${lines(40, (n) => `k${n}=\${k${n + 1}}\${k${n + 1}}`)}\nk40=${seed}`
    return parseSettings(text, { placeholders: true }).k0
  }
  expect(underMemoryCap(read, '"ha"')).toEqual(refusal('16 MiB'))
  expect(underMemoryCap(read, '""')).toEqual({ value: '' })
})
