import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build, preview } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { checkout, readFolder } from '../support/app.ts'
import { openPage } from '../support/browser.ts'
import { propkit } from '../support/cli.ts'
import { eventually } from '../support/eventually.ts'
import { describeWith } from '../support/requirements.ts'
import { typeErrors } from '../support/typescript.ts'
import { createFrameworkApp } from './install.ts'

const read = (path) => readFileSync(join(checkout, path), 'utf8')

/** The blocks of a page whose first line is a comment with a path, as `[path, code]`. */
const filesOf = (page) =>
  Array.from(
    read(page).matchAll(/^```\w+\n(?:#|\/\/|<!--) (\S+\.\w+)(?: -->)?\n([^]*?)^```$/gm),
    ([, path, code]) => [path, code],
  )

test.for(['docs/apps.md', 'docs/rich-text.md'])('%s quotes the examples as they are', (page) => {
  const quoted = filesOf(page).filter(([path]) => path.startsWith('examples/'))
  const flat = (code) => code.replace(/^;/, '').replace(/\s+/g, ' ').trim()
  expect(quoted.length).toBeGreaterThan(2)
  for (const [path, code] of quoted) expect(flat(read(path))).toContain(flat(code))
})

describeWith(['chromium'], 'the guide', () => {
  test('gives an app that checks, builds and switches, without the texts of the server', async () => {
    const root = createFrameworkApp('react', Object.fromEntries(filesOf('docs/app-guide.md')))
    const checked = propkit(['check'], { cwd: root })
    expect([checked.status, checked.stdout]).toEqual([0, expect.stringContaining('"brand"')])
    expect(propkit(['types'], { cwd: root }).status).toBe(0)
    expect(await typeErrors(root)).toEqual([])
    await build({ root, logLevel: 'error' })
    expect(Object.values(readFolder(join(root, 'dist'))).join()).not.toMatch(
      /Your ticket|Fahrkarte/,
    )
    expect(Object.keys(readFolder(join(root, 'src/main/resources')))).toHaveLength(2)

    const server = await preview({
      root,
      logLevel: 'silent',
      preview: { port: 0, host: '127.0.0.1' },
    })
    onTestFinished(() => server.close())
    const page = await openPage(server.resolvedUrls.local[0], { locale: 'en-US' })
    expect(await page.textContent('output')).toBe('1,200 seats booked')
    await page.click('button')
    await eventually(() => page.locator('h1, output, a[href="/de/agb"]').allTextContents()).toEqual(
      ['Night train', '1.200 Plätze gebucht', 'Bedingungen'],
    )
  })
})
