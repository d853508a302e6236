import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { describeEach, node24, tool } from '../hosts/toolbox.ts'
import { checkout, createApp, exec } from '../support/app.ts'
import { edit, eventually } from '../support/eventually.ts'
import { startProgram } from '../support/program.ts'
import { writeFiles } from '../support/temp.ts'

const VITEST = join(checkout, 'node_modules/vitest/vitest.mjs')
const env = { PATH: process.env.PATH, HOME: process.env.HOME, NO_COLOR: '1' }

/** The test notes what it imported in a hidden folder, where no runner looks for changes. */
const app = (imports) => ({
  'propkit.config.json': '{ "locales": true, "messages": true }',
  'app.properties': 'a=base',
  'app_de_AT.properties': '',
  'node_modules/.seen': '',
  'a.test.js': `${imports}\ntest('notes', () => fs.writeFileSync('node_modules/.seen', a()))`,
})
const IMPORTS = `import fs from 'node:fs'\nimport { a } from './app_de_AT.properties'`
const REQUIRES = `const fs = require('node:fs')\nconst { a } = require('./app_de_AT.properties')`
const seenIn = (root) => readFileSync(join(root, 'node_modules/.seen'), 'utf8')

const vitestConfig = (settings) => `import propkit from 'propkit/vite'
  const project = { plugins: [propkit()], test: { globals: true, ...${JSON.stringify(settings)} } }
  export default ${settings.name ? '{ test: { projects: [project] } }' : 'project'}`

const vitest = (name, settings) => ({
  name: `Vitest ${name}`,
  usesToolbox: true,
  files: { ...app(IMPORTS), 'vitest.config.js': vitestConfig(settings) },
  args: async () => [join(await tool('vitest'), 'vitest.mjs'), '--watch'],
})

const jest = (name, imports, flags, settings, files) => ({
  name: `jest --watchAll -i, with ${name}`,
  usesToolbox: true,
  files: {
    ...app(imports),
    ...files,
    'jest.config.json': JSON.stringify({
      watchman: false,
      cacheDirectory: '<rootDir>/node_modules/.cache',
      moduleFileExtensions: ['js', 'json', 'properties'],
      transform: { '\\.properties$': 'propkit/jest' },
      ...settings,
    }),
  },
  args: async () => [...flags, join(await tool('jest'), 'bin/jest.js'), '--watchAll', '-i'],
})

const runners = [
  vitest('under happy-dom', { environment: 'happy-dom' }),
  vitest('with projects', { name: 'one' }),
  jest('CommonJS', REQUIRES, [], {}, { 'package.json': '{}' }),
  jest('ES modules', IMPORTS, ['--experimental-vm-modules'], {
    extensionsToTreatAsEsm: ['.properties'],
  }),
]

describeEach(runners, ({ files, args }) => {
  test('runs again with an edited parent, after a broken one, and with a new one', async () => {
    const root = createApp(files)
    const runner = startProgram(await node24(), await args(), { cwd: root, env })
    /** A runner drops a change that comes during a run. */
    async function change(changed) {
      await eventually(() => runner.output).toMatch(
        /Waiting for file changes|Watching for file changes|Ran all test suites/,
      )
      runner.output = ''
      await edit(root, changed)
    }

    await eventually(() => seenIn(root)).toBe('base')
    await change({ 'app.properties': 'a=edited' })
    await eventually(() => seenIn(root)).toBe('edited')
    await change({ 'app.properties': 'a=\\u' })
    await eventually(() => runner.output).toContain('app.properties:1:3')
    await change({ 'app.properties': 'a=mended' })
    await eventually(() => seenIn(root)).toBe('mended')
    await change({ 'app_de.properties': 'a=parent' })
    await eventually(() => seenIn(root)).toBe('parent')
  })
})

test("an edited parent gets through Vitest's cache on disk", async () => {
  const settings = { experimental: { fsModuleCache: true } }
  const root = createApp({ ...app(IMPORTS), 'vitest.config.js': vitestConfig(settings) })
  const run = () => exec(process.execPath, [VITEST, 'run'], { cwd: root, env })
  await run()
  expect(existsSync(join(root, 'node_modules/.experimental-vitest-cache'))).toBe(true)
  writeFiles(root, { 'app.properties': 'a=edited' })
  await run()
  expect(seenIn(root)).toBe('edited')
})
