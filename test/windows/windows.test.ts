import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { describeWithToolbox } from '../hosts/toolbox.ts'
import { createApp, evaluate } from '../support/app.ts'
import { propkit } from '../support/cli.ts'
import { startWindows } from './wine.ts'

const INSTALLED = 'C:/my work/node_modules'
const CLI = `${INSTALLED}/propkit/dist/cli.js`
const REGISTER = `file:///${INSTALLED}/propkit/dist/register.js`

const files = {
  'propkit.config.ts': `import { files } from './globs.ts'
    export default { overrides: [{ files, messages: true, locales: true }] }`,
  'globs.ts': String.raw`export const files: string = 'src\\i18n\\**\\*.properties'`,
  'src/i18n/Messages.properties': 'nav.home=Home of {0}\r\nbye=Bye\r\n',
  'src/i18n/Messages_de.properties': 'nav.home=Heim von {0}\r\n',
  // The letter case is wrong, as only Windows and macOS allow. Rollup refuses that in a file's name.
  'main.js': `import { $load } from './src/I18N/Messages.properties'
    export default $load('de-AT').then((m) => [m['nav.home']('Ada'), m.bye()])`,
}
const VALUE = ['Heim von Ada', 'Bye']
const DECLARATION = 'src/i18n/Messages.properties.d.ts'

const builds = {
  webpack: `
    const output = { module: true, library: { type: 'module' } }
    const compiler = require('${INSTALLED}/webpack')({
      mode: 'production', entry: './main.js', target: 'node20', output: { ...output, filename: 'main.js' },
      experiments: { outputModule: true }, optimization: { minimize: false },
      plugins: [require('${INSTALLED}/propkit/dist/webpack.cjs')()],
    })
    compiler.run((error, stats) => process.stdout.write(String(error ?? [...stats.compilation.errors, ...stats.compilation.warnings])))`,
  Rollup: `
    const plugins = [require('${INSTALLED}/propkit/dist/rollup.cjs')()]
    require('${INSTALLED}/@rollup/wasm-node')
      .rollup({ input: 'main.js', plugins })
      .then((bundle) => bundle.write({ dir: 'dist' }))`,
}

describeWithToolbox(
  'on Windows',
  () => {
    let windows
    beforeAll(async () => void (windows = await startWindows()))
    afterAll(() => windows?.stop())

    describe.for(['C', 'D'])('with propkit on drive C and the project on %s', (drive) => {
      test.for(Object.entries(builds))('%s builds a family and types it', async ([, script]) => {
        const { root, node } = windows.createApp(drive, { ...files, 'build.cjs': script })
        expect(await node('build.cjs')).toEqual({ status: 0, output: '' })
        expect(await evaluate(join(root, 'dist/main.js'))).toEqual(VALUE)
        expect(existsSync(join(root, DECLARATION))).toBe(true)
      })

      test('propkit/register serves import and require', async () => {
        const { node } = windows.createApp(drive, {
          ...files,
          'print.js': `import main from './main.js'
            import { createRequire } from 'node:module'
            const { bye } = createRequire(import.meta.url)('./src/i18n/messages_DE.properties')
            console.log(JSON.stringify([process.cwd()[0], await main, bye()]))`,
        })
        const output = `${JSON.stringify([drive, VALUE, 'Bye'])}\n`
        expect(await node('--import', REGISTER, 'print.js')).toEqual({ status: 0, output })
      })
    })

    test('`types` writes the bytes that it writes on Linux', async () => {
      const { root, node } = windows.createApp('D', files)
      expect(await node(CLI, 'types')).toMatchObject({ status: 0 })
      const onLinux = createApp(files)
      propkit(['types'], { cwd: onLinux })
      const [written, expected] = [root, onLinux].map((each) =>
        readFileSync(join(each, DECLARATION), 'utf8'),
      )
      expect(written).toContain('$load')
      expect(written).toBe(expected)
    })

    test('`set`, `get`, `fmt` and `check` take paths and globs with back slashes', async () => {
      const { root, node } = windows.createApp('D', files)
      const file = String.raw`src\i18n\Messages_de.properties`
      const text = () => readFileSync(join(root, 'src/i18n/Messages_de.properties'), 'utf8')
      expect(await node(CLI, 'set', file, 'bye', 'Ade {0')).toMatchObject({ status: 0 })
      expect(text()).toBe('nav.home=Heim von {0}\r\nbye=Ade {0\r\n')
      expect(await node(CLI, 'get', file, 'bye')).toEqual({ status: 0, output: 'Ade {0\n' })
      expect(await node(CLI, 'fmt', '--check', 'src\\i18n')).toMatchObject({ status: 0 })
      expect(await node(CLI, 'check', String.raw`src\**\*_de.properties`)).toEqual({
        status: 1,
        output: expect.stringContaining('src/i18n/Messages_de.properties:2:'),
      })
    })

    test('writers at once keep their edits and a hard link, after one was killed', async () => {
      const { root, node } = windows.createApp('D', {
        'm.properties': '',
        'm_de.properties': 'a=eins\r\n',
        'die.cjs': `require('fs').renameSync = () => process.kill(process.pid)`,
        'race.cjs': `require('fs').linkSync('m_de.properties', 'link')
          for (const key of 'abcd') {
            require('child_process')
              .spawn(process.execPath, ['${CLI}', 'set', 'M.properties', key, '1'], { stdio: 'inherit' })
              .on('exit', (status) => (process.exitCode ||= status))
          }`,
      })
      const litter = () => readdirSync(root).filter((name) => name.includes('.propkit-'))
      const text = (name) => readFileSync(join(root, name), 'utf8')
      await node('--require', './die.cjs', CLI, 'set', 'm.properties', 'killed', '1')
      expect(litter()).toHaveLength(2)
      expect(await node('race.cjs')).toEqual({ status: 0, output: '' })
      expect(await node(CLI, 'rename', 'm.properties', 'a', 'z')).toMatchObject({ status: 0 })
      expect(text('m.properties').match(/^./gm).sort()).toEqual(['b', 'c', 'd', 'z'])
      expect([text('link'), litter()]).toEqual(['z=eins\r\n', []])
    })

    test('`compile` writes modules that Node reads with no loader', async () => {
      const { node } = windows.createApp('D', {
        ...files,
        'print.js': `import { $load } from './out/Messages.js'\nconsole.log((await $load('de'))['nav.home']('Ada'))`,
      })
      expect(await node(CLI, 'compile', 'src\\i18n', '-o', 'out')).toMatchObject({ status: 0 })
      expect(await node('print.js')).toEqual({ status: 0, output: 'Heim von Ada\n' })
    })
  },
  ['wine'],
)
