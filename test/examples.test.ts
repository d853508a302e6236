import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { preview } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { checkout, exec, linkPackages, packageFolder } from './support/app.ts'
import { openPage } from './support/browser.ts'
import { propkit } from './support/cli.ts'
import { eventually } from './support/eventually.ts'
import { describeWith } from './support/requirements.ts'
import { tempFolder } from './support/temp.ts'
import { typeErrors } from './support/typescript.ts'

/** Type-checks and builds a fresh copy of an example. */
async function build(name, bin, ...args) {
  const root = tempFolder()
  const isSource = (path) => !/^(node_modules|dist)$|\.properties\.d\.ts$/.test(basename(path))
  cpSync(join(checkout, 'examples', name), root, { recursive: true, filter: isSource })
  linkPackages(root, ['propkit', name])
  expect(propkit(['types'], { cwd: root }).status).toBe(0)
  expect(await typeErrors(root)).toEqual([])
  await exec(process.execPath, [join(packageFolder(name), bin), ...args], {
    cwd: root,
    env: { ...process.env, NODE_ENV: 'production' },
  })
  return root
}

test.for([
  ['rollup', 'dist/bin/rollup', '--config'],
  ['webpack', 'bin/webpack.js'],
])('examples/%s type-checks, builds and runs', async (command) => {
  const root = await build(...command)
  const { stdout } = await exec(process.execPath, ['dist/main.js'], { cwd: root })
  expect(stdout).toContain('Hello from a café in Java')

  const main = join(root, 'src/main.js')
  writeFileSync(main, `${readFileSync(main, 'utf8')}msgs.greting`)
  expect(await typeErrors(root)).toHaveLength(1)
})

describeWith(['chromium'], 'examples/vite', () => {
  test('shows a choice, a number and a date, and switches language with one request', async () => {
    const root = await build('vite', 'bin/vite.js', 'build')
    const server = await preview({
      root,
      configFile: false,
      logLevel: 'silent',
      preview: { port: 0, host: '127.0.0.1' },
    })
    onTestFinished(() => server.close())
    const page = await openPage(server.resolvedUrls.local[0])
    const shown = () => page.locator('#count, #delivery, #total').allTextContents()
    await eventually(shown).toEqual([
      '2 bags',
      expect.stringMatching(/^Arrives on \w+ \d+, \d{4}$/),
      'Total: €25.00',
    ])

    const requests = []
    page.on('request', (request) => requests.push(request.url()))
    await page.click('button[value=de-AT]')
    await eventually(shown).toEqual([
      '2 Packerl',
      expect.stringMatching(/^Kommt am \d+\. \S+ \d{4}$/),
      'Summe: 25,00 €',
    ])
    await page.click('#remove')
    await eventually(shown).toContain('Ein Packerl')
    expect(requests).toHaveLength(1)
  })
})
