import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { convert, formatOf, formats } from '../../packages/convert/src/index.ts'
import { fixture, HANDBOOK } from '../../packages/convert/test/entries.ts'
import { project } from '../convert/project.ts'
import { describeWith } from '../support/requirements.ts'
import { openSite, unzip } from './site.ts'

const FIXTURES = join(import.meta.dirname, '../../packages/convert/test/fixtures')

/** `.env` cannot hold a bracket. */
const SETTINGS = HANDBOOK.replace(/\[(\d)\]/g, '$1')

const filesOf = (folder, accepts = () => true) =>
  Object.fromEntries(
    readdirSync(folder)
      .filter(accepts)
      .map((name) => [name, readFileSync(join(folder, name))]),
  )

/** An XLSX file is a zip, which stores a time. */
const comparable = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, bytes]) => [
      name,
      name.endsWith('.xlsx') ? comparable(unzip(bytes)) : bytes.toString('latin1'),
    ]),
  )

const offeredBy = (select) =>
  select.locator('optgroup option').evaluateAll((all) => all.map(({ value }) => value).sort())
const namesOf = (list) => list.map(({ name }) => name).sort()

describeWith(['chromium'], 'the page beside the command', () => {
  test('writes the same bytes in every format', async () => {
    const files = { ...filesOf(join(FIXTURES, 'released/i18n')), 'handbook.properties': SETTINGS }
    const { cwd, run } = project(files)
    const { editor, field, drop, download, faults } = await openSite()
    await editor('Result').waitFor()
    const offered = await offeredBy(field('To'))
    expect(offered).toEqual(namesOf(formats.filter(({ canWrite }) => canWrite)))

    await drop(files)
    for (const to of offered) {
      await field('To').selectOption(to)
      const { status, stderr } = run([...Object.keys(files), '--to', to, '-o', `${to}/`])
      expect(status, stderr).toBe(0)
      const downloaded = await download(/^Download \d+ files/)
      expect(comparable(downloaded), to).toEqual(comparable(filesOf(join(cwd, to))))
    }
    expect(faults).toEqual([])
  })

  test('reads every format as the same bytes', async () => {
    const inputs = [
      ...Object.entries(filesOf(FIXTURES, (name) => /\.(md|docx?|pptx)$/.test(name))),
      ['both.csv', fixture('released/both.csv')],
      ['ports.typ', '#let port = 80'],
    ].filter(([name]) => name !== 'slides.md')
    for (const { name, extensions } of formats.filter((each) => each.canRead && each.canWrite))
      inputs.push([`handbook.${extensions[0]}`, await convert(SETTINGS, { to: name })])
    const files = Object.fromEntries(inputs.map(([name, bytes], at) => [`${at}-${name}`, bytes]))

    const { run } = project(files)
    const { editor, field, drop, download, faults } = await openSite()
    await editor('Result').waitFor()
    const covered = new Set(Object.keys(files).map(formatOf))
    expect(await offeredBy(field('From'))).toEqual(namesOf([...covered]))

    await drop(files)
    await field('To').selectOption('properties')
    const downloaded = await download(/^Download \d+ files/)
    for (const name of Object.keys(files)) {
      const { stdout } = run([name, '--to', 'properties'])
      expect(downloaded[name.replace(/\w+$/, 'properties')].toString(), name).toBe(stdout)
    }
    expect(faults).toEqual([])
  })
})
