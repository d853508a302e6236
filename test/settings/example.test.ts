import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { appendFileSync, cpSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { checkout, createApp, exec, readFolder } from '../support/app.ts'
import { openPage } from '../support/browser.ts'
import { propkit } from '../support/cli.ts'
import { describeWith } from '../support/requirements.ts'
import { typeErrors } from '../support/typescript.ts'

const example = join(checkout, 'examples/spring-boot')
const PATH = join(checkout, 'test/node_modules/.bin') + delimiter + process.env.PATH

/** The example as a fresh clone has it. */
function cloneExample() {
  const root = createApp({}, ['vite'])
  const filter = (path) => !/^.(node_modules|target)$/.test(path.slice(example.length))
  cpSync(example, root, { recursive: true, filter })
  return root
}

/** Runs the README's command until the test ends, and gives the server's address. */
function start(profiles) {
  const server = { SERVER_ADDRESS: '127.0.0.1', SERVER_PORT: '0', SPRING_PROFILES_ACTIVE: profiles }
  const env = { ...process.env, ...server, PATH }
  const child = spawn('npm', ['start'], { cwd: cloneExample(), env, detached: true })
  const closed = once(child, 'close')
  onTestFinished(async () => {
    // Maven starts a second JVM, so the whole group must go.
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL')
    await closed
  })

  return new Promise((resolve, reject) => {
    let output = ''
    const listen = (chunk) => {
      const port = /started on port (\d+) /.exec((output += chunk))?.[1]
      if (port) resolve(`http://127.0.0.1:${port}`)
    }
    child.stdout.on('data', listen)
    child.stderr.on('data', listen)
    closed.then(() => reject(new Error(output)), reject)
  })
}

test('the example type-checks before any build, and knows only the keys that it picks', async () => {
  const root = cloneExample()
  expect(propkit(['types'], { cwd: root }).status).toBe(0)
  expect(propkit(['check', '--strict'], { cwd: root })).toMatchObject({ status: 0 })
  expect(await typeErrors(root)).toEqual([])

  appendFileSync(
    join(root, 'src/main/frontend/main.ts'),
    `import { spring } from '../resources/application.properties'\nloans.maxBooks.length\n`,
  )
  expect(await typeErrors(root)).toEqual([
    expect.stringContaining("has no exported member 'spring'"),
    expect.stringContaining("'length' does not exist on type 'number'"),
  ])
})

test("the example generates nothing under src, and ships nothing that is the server's", async () => {
  const root = cloneExample()
  const options = { cwd: root, env: { ...process.env, PATH } }
  const { stderr } = await exec('vite', ['build', '--sourcemap'], options)
  expect(stderr).toBe('')
  expect(readFolder(join(root, 'src'))).toEqual(readFolder(join(example, 'src')))
  const shipped = JSON.stringify(readFolder(join(root, 'target/classes')))
  for (const text of ['Old Town', 'Welcome to', 'Willkommen', 'Bienvenue'])
    expect(shipped).toContain(text)
  expect(shipped).not.toMatch(/only-for-development|datasource|overdue|Leihfrist|rapporter/)
})

describeWith(['chromium', 'java', 'mvn'], 'the running example', () => {
  test.for([
    ['prod', { branches: 2, catalogueUrl: 'https://library.example.com/catalogue' }],
    ['summer', { branches: 1, catalogueUrl: 'http://localhost:8081/catalogue' }],
  ])('shows what its server gives under %s', { timeout: 300_000 }, async ([profile, expected]) => {
    const origin = await start(profile)
    const page = await openPage(origin)
    const welcomes = new Set()

    for (const lang of ['en', 'de', 'fr']) {
      await page.goto(`${origin}/?lang=${lang}`)
      await page.waitForSelector('nav a')
      const shown = {
        welcome: await page.textContent('h1'),
        loans: await page.textContent('p'),
        branches: await page.locator('li').allTextContents(),
        search: await page.textContent('#search'),
        catalogueUrl: await page.getAttribute('#search', 'href'),
      }
      expect(shown).toEqual(await (await fetch(`${origin}/api/page?lang=${lang}`)).json())
      expect({ ...shown, branches: shown.branches.length }).toMatchObject(expected)
      welcomes.add(shown.welcome)
    }
    expect(welcomes.size).toBe(3)

    const reminder = await fetch(`${origin}/api/reminder?lang=de&book=Faust`)
    expect(await reminder.text()).toContain('Leihfrist')
  })
})
