import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createWorkbench } from '../frameworks/workbench.ts'
import { viteBuild } from '../hosts/bundlers.ts'
import { describeWithToolbox } from '../hosts/toolbox.ts'
import { checkout, createApp, evaluate, exec, linkPackages, readFolder } from '../support/app.ts'
import { propkit } from '../support/cli.ts'
import { npmEnv } from '../support/pack.ts'
import { tempFolder, writeFiles } from '../support/temp.ts'
import { tsconfig, typeErrors } from '../support/typescript.ts'

const bench = createWorkbench('library', {
  rollup: '4.71.1',
  vite: '8.4.5',
  'vite-plugin-dts': '5.1.2',
})

const USER = `
  import { loadTexts, locales, pager, type Texts } from 'example-library'
  const first: 'de' = locales[0]
  export default loadTexts(first).then((de: Texts) => [pager(1, 2), pager(1000, 1000, de)])
  export const wrong = (texts: Texts) => texts['pager.position'](1)`
const SHOWN = ['Page 1 of 2 | Next', 'Zurück | Seite 1.000 von 1.000']
const ONLY_THE_MISTAKE = expect.stringMatching(/^main\.c?ts\(5,.*Expected 2 arguments/)

/** A new app that has nothing but the packed library, with these fields in its manifest. */
async function installInApp(library, fields = {}, files = {}) {
  const manifest = JSON.parse(readFileSync(join(library, 'package.json'), 'utf8'))
  // The workbench lists its tools as dependencies.
  const published = { ...manifest, dependencies: {}, ...fields }
  const copy = tempFolder({ 'package.json': JSON.stringify(published) })
  for (const path of fields.files ?? manifest.files)
    cpSync(join(library, path), join(copy, path), { recursive: true })
  const app = tempFolder({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': tsconfig({ module: 'nodenext', noEmit: false }),
    'main.ts': USER,
    ...files,
  })
  const npm = (cwd, ...args) => exec('npm', [...args, '--silent'], { cwd, env: npmEnv })
  const tarball = join(copy, (await npm(copy, 'pack')).stdout.trim())
  await npm(app, 'install', '--offline', '--no-audit', tarball)
  return app
}

/** Its users get the keys and the texts, from output that leads nowhere outside the package. */
async function expectToServeItsUsers(fields, files) {
  const output = readFolder(join(bench.root, 'dist'))
  expect(Object.entries(output).join('\n')).not.toContain('node_modules')
  const app = await installInApp(bench.root, fields, files)
  const sources = ['main.ts', ...Object.keys(files ?? {})]
  expect(await typeErrors(app)).toEqual(sources.map(() => ONLY_THE_MISTAKE))
  expect(await evaluate(join(app, 'main.js'))).toEqual(SHOWN)
  return app
}

const OWN_MODULES = `external: [/node_modules/], output: { dir: 'dist', preserveModules: true, entryFileNames: '[name].js' }`

describeWithToolbox('a library that ships compiled translations', () => {
  test('examples/library serves ESM and CommonJS', async () => {
    await bench.layOutExample()
    await bench.run('build')
    const app = await expectToServeItsUsers({}, { 'main.cts': USER })
    const script = `require('./main.cjs').default.then((shown) => console.log(JSON.stringify(shown)))`
    const { stdout } = await exec(process.execPath, ['-e', script], { cwd: app })
    expect(JSON.parse(stdout)).toEqual(SHOWN)
  })

  test('built by Vite and vite-plugin-dts, with `preserveModules`', async () => {
    await bench.layOutExample({
      'vite.config.js': `
        import propkit from 'propkit/vite'
        import dts from 'vite-plugin-dts'
        export default {
          plugins: [propkit(), dts()],
          build: { lib: { entry: 'src/index.ts', formats: ['es'] }, rolldownOptions: { ${OWN_MODULES} } },
        }`,
    })
    await bench.shell('vite build')
    await expectToServeItsUsers({ exports: './dist/index.js' })
  })

  test('built by `tsc` and Rollup, with `preserveModules`', async () => {
    await bench.layOutExample({
      'rollup.config.js': `
        import propkit from 'propkit/rollup'
        export default { input: 'src/index.js', plugins: [propkit()], ${OWN_MODULES} }`,
    })
    await bench.shell(
      'propkit types && tsc --rootDir src --declarationDir dist/types && rollup -c && propkit types --into dist',
    )
    const exports = { types: './dist/types/index.d.ts', default: './dist/index.js' }
    await expectToServeItsUsers({ exports })
  })
})

test("the manual's config is that of the example", () => {
  const read = (path) => readFileSync(join(checkout, path), 'utf8')
  expect(read('docs/libraries.md')).toContain(read('examples/library/tsdown.config.ts'))
})

test('a library can ship its .properties files, beside a JSON config and their declarations', async () => {
  const library = createApp({
    'package.json':
      '{ "name": "ui", "version": "1.0.0", "type": "module", "exports": "./src/index.js" }',
    'propkit.config.json': '{ "messages": true, "locales": true, "dts": { "style": "arbitrary" } }',
    'src/m.properties': 'hi=Hi {0}',
    'src/m_de.properties': 'hi=Hallo {0}',
    'src/index.js': `export { $load } from './m.properties'`,
    'src/index.d.ts': `export { $load } from './m.properties'`,
  })
  propkit(['types'], { cwd: library })
  const app = await installInApp(library, { files: ['src', 'propkit.config.json'] })
  writeFiles(app, {
    'main.ts': `import { $load } from 'ui'\nexport default $load('de').then((de) => de.hi('Ada'))`,
  })
  expect(await typeErrors(app)).toEqual([])
  linkPackages(app, ['propkit'])
  expect((await viteBuild.run(app)).value).toBe('Hallo Ada')
})

test('`propkit types --into` tells two files of one name apart, and names a missing folder', () => {
  const root = createApp({
    'src/m.properties': 'top=1',
    'src/a/m.properties': 'inA=1',
    'lib/index.d.ts': `export * from './m.properties'\nexport type A = import("./a/m.properties")`,
  })
  propkit(['types', '--into', 'lib'], { cwd: root })
  propkit(['types'], { cwd: root })
  expect(readFolder(join(root, 'lib'))).toMatchObject({
    'm.d.properties.ts': expect.stringContaining('top: string'),
    'a/m.d.properties.ts': expect.stringContaining('inA: string'),
  })
  expect(propkit(['types', '--into', 'dist'], { cwd: root })).toMatchObject({
    status: 1,
    stderr: 'dist: no such folder. Build the types first.\n',
  })
})
