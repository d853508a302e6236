import { appendFileSync, cpSync } from 'node:fs'
import { join } from 'node:path'
import { preview } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { checkout, createApp, exec, packageFolder, readFolder } from '../support/app.ts'
import { openPage } from '../support/browser.ts'
import { propkit } from '../support/cli.ts'
import { describeWith } from '../support/requirements.ts'
import { typeErrors } from '../support/typescript.ts'

const example = join(checkout, 'examples/spring-config')

/** The example as a fresh clone has it. */
function cloneExample() {
  const root = createApp({}, ['vite'])
  const filter = (path) => !/^.(node_modules|target)$/.test(path.slice(example.length))
  cpSync(example, root, { recursive: true, filter })
  return root
}

function build(root, profiles) {
  const vite = join(packageFolder('vite'), 'bin/vite.js')
  const env = { ...process.env, SPRING_PROFILES_ACTIVE: profiles }
  return exec(process.execPath, [vite, 'build', '--sourcemap'], { cwd: root, env })
}

test('the example type-checks before any build, and knows only the keys that it picks', async () => {
  const root = cloneExample()
  expect(propkit(['types'], { cwd: root }).status).toBe(0)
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

test("the example generates nothing under src, and none of the server's settings", async () => {
  const root = cloneExample()
  const { stderr } = await build(root)
  expect(stderr).toBe('')
  expect(readFolder(join(root, 'src'))).toEqual(readFolder(join(example, 'src')))
  const generated = JSON.stringify(readFolder(join(root, 'target')))
  expect(generated).toContain('http://localhost:8080/catalogue')
  expect(generated).not.toMatch(/only-for-development|datasource/)
})

describeWith(['chromium'], 'the example in a browser', () => {
  test('shows the settings of its profiles', async () => {
    const root = cloneExample()
    await build(root, 'prod,summer')
    const server = await preview({
      root,
      configFile: false,
      build: { outDir: 'target/classes/static' },
      preview: { host: '127.0.0.1', port: 0 },
    })
    onTestFinished(() => server.close())

    const page = await openPage(server.resolvedUrls.local[0])
    expect(await page.textContent('h1')).toBe('Riverside Library')
    expect(await page.textContent('p')).toBe(
      'Books, Audiobooks, and Maps: borrow up to 12, and renew them online.',
    )
    expect(await page.getAttribute('a', 'href')).toBe('https://library.example.com/catalogue')
    expect(await page.locator('li').count()).toBe(2)
  })
})
