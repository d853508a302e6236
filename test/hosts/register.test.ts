import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { checkout, createApp, exec } from '../support/app.ts'
import { edit, eventually } from '../support/eventually.ts'
import { startProgram } from '../support/program.ts'
import { tempFolder } from '../support/temp.ts'
import { tsxCommand } from './runtimes.ts'
import { describeEach, describeWithToolbox, linkTools, node24 } from './toolbox.ts'

const nodes = [
  { name: 'propkit/register', findNode: () => process.execPath },
  { name: 'propkit/register on Node 24', findNode: node24, usesToolbox: true },
]

describeEach(nodes, ({ findNode }) => {
  const print = async (cwd, script) =>
    (await exec(await findNode(), ['--import', 'propkit/register', script], { cwd })).stdout.trim()

  test('leaves a path without an extension to the code of that name', async () => {
    const root = createApp({
      'package.json': '{}',
      'config.properties': 'kind=properties',
      'config/index.js': `exports.kind = 'code'`,
      'main.js': `console.log(require('./config').kind, require('./config.properties').kind)`,
    })
    expect(await print(root, 'main.js')).toBe('code properties')
  })

  test('finds a file without its extension, where nothing else has that name', async () => {
    const root = createApp({
      'package.json': '{}',
      'en.properties': 'a=text',
      'main.js': `try { require('./de') } catch ({ message }) { console.log(require('./en').a, message) }`,
    })
    expect(await print(root, 'main.js')).toMatch(/^text Cannot find module '\.\/de'/)
  })

  test.for([
    ['main.mjs', `import { a } from './app_de.properties'`],
    ['main.cjs', `const { a } = require('./app_de.properties')`],
  ])('has `--watch` run %s again for an edited parent', async ([name, head]) => {
    const root = createApp({
      'propkit.config.json': '{ "locales": true }',
      'app.properties': 'a=one',
      'app_de.properties': '',
      [name]: `${head}\nconsole.log(a)`,
    })
    const args = ['--watch', '--import', 'propkit/register', name]
    const watcher = startProgram(await findNode(), args, { cwd: root })
    await eventually(() => watcher.output).toMatch(/one[^]*Completed/)
    await edit(root, { 'app.properties': 'a=two' })
    await eventually(() => watcher.output).toContain('two')
  })

  test('works where the paths of the project, of propkit and of a file have # and %', async () => {
    const project = 'C# 100%41'
    const folder = tempFolder({
      [`${project}/propkit.config.json`]: '{ "messages": true, "locales": true }',
      [`${project}/#1 50%.properties`]: 'a=Hi {0}',
      [`${project}/#1 50%_de.properties`]: 'a=Hallo {0}',
      [`${project}/main.mjs`]: `import { a, $load } from './%231 50%25.properties'
        import { createRequire } from 'node:module'
        const required = createRequire(import.meta.url)('./#1 50%.properties')
        console.log(a(1), (await $load('de')).a(2), required.a(3))`,
    })
    const installed = join(folder, project, 'node_modules/propkit')
    mkdirSync(installed, { recursive: true })
    for (const name of ['dist', 'package.json'])
      cpSync(join(checkout, name), join(installed, name), { recursive: true })
    symlinkSync(join(checkout, 'node_modules'), join(installed, 'node_modules'))
    expect(await print(join(folder, project), 'main.mjs')).toBe('Hi 1 Hallo 2 Hi 3')
  })
})

describeWithToolbox('tsx', () => {
  const registeredFirst = () => [
    process.execPath,
    '--import',
    'propkit/register',
    '--import',
    'tsx',
  ]

  test.for([
    ['before', tsxCommand],
    ['after', registeredFirst],
  ])(
    '%s propkit/register, requires and imports messages from a .cts file',
    async ([, findCommand]) => {
      const root = createApp({
        'propkit.config.json': '{ "messages": true, "locales": true }',
        'src/m.properties': 'a=Hi {0}',
        'src/m_de.properties': 'a=Hallo {0}',
        'src/main.cts': `const { a, $load }: any = require('./m.properties')
        Promise.all([$load('de'), import('./m.properties')]).then(([de, m]) => console.log(a(1), de.a(2), m.default.a(3)))`,
      })
      await linkTools(root, ['tsx'])
      const [program, ...args] = await findCommand()
      const { stdout } = await exec(program, [...args, 'src/main.cts'], { cwd: root })
      expect(stdout).toBe('Hi 1 Hallo 2 Hi 3\n')
    },
  )
})
