import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transformSync } from 'esbuild'
import { exec } from '../support/app.ts'
import { writeFiles } from '../support/temp.ts'
import { bun, deno, node24, tool } from './toolbox.ts'

const read = (root, name) => readFileSync(join(root, name), 'utf8')

/** Adds `main.cjs`, which does with `require` what `main.js` does with `import`. */
export function addCommonJs(root) {
  const settings = { format: 'cjs', supported: { 'dynamic-import': false } }
  writeFiles(root, { 'main.cjs': transformSync(read(root, 'main.js'), settings).code })
}

/** For a host that takes its options from the config file alone. */
export function storeOptions(root, { overrides = [], ...options } = {}) {
  const name = 'propkit.config.json'
  const stored = existsSync(join(root, name)) ? JSON.parse(read(root, name)) : {}
  const merged = { ...stored, ...options, overrides: [...(stored.overrides ?? []), ...overrides] }
  writeFiles(root, { [name]: JSON.stringify(merged) })
}

const SCRIPTS = {
  import: ['print.mjs', `import main from './main.js'`],
  require: ['print.cjs', `const main = require('./main.cjs').default`],
}

/** Runs the app with a program that has the hooks preloaded. */
async function print(root, how, program, args = []) {
  const [name, head] = SCRIPTS[how]
  addCommonJs(root)
  writeFiles(root, {
    [name]: `${head}\nPromise.resolve(main).then((value) => console.log(JSON.stringify(value)))`,
  })
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1' }
  const { stdout, stderr } = await exec(program, [...args, name], { cwd: root, env })
  return { value: JSON.parse(stdout), warnings: [stderr] }
}

const registered = (name, how, flag, findNode) => ({
  name: `${name} ${flag} propkit/register, with ${how}`,
  forms: ['template'],
  usesToolbox: findNode !== undefined,
  typesOnlyImports: true,
  async run(root, options) {
    storeOptions(root, options)
    return print(root, how, (await findNode?.()) ?? process.execPath, [flag, 'propkit/register'])
  },
})

/** A runtime that takes `--import`, with what must come before the script. */
const preloaded = (name, how, findCommand) => ({
  name: `${name}, with ${how}`,
  forms: ['template'],
  usesToolbox: true,
  typesOnlyImports: true,
  async run(root, options) {
    storeOptions(root, options)
    const [program, ...args] = await findCommand()
    return print(root, how, program, args)
  },
})

export const tsxCommand = async () => [
  process.execPath,
  join(await tool('tsx'), 'dist/cli.mjs'),
  '--import',
  'propkit/register',
]

const denoCommand = async () => [
  await deno(),
  'run',
  '--allow-read',
  '--allow-write',
  '--allow-env',
  '--allow-sys',
  '--import',
  './node_modules/propkit/dist/register.js',
]

const bunPreload = (how) => ({
  name: `Bun's preload, with ${how}`,
  usesToolbox: true,
  typesOnlyImports: true,
  async run(root, options = {}) {
    writeFiles(root, {
      'bunfig.toml': 'preload = ["./preload.js"]',
      'preload.js': `import propkit from 'propkit/bun'\nBun.plugin(propkit(${JSON.stringify(options)}))`,
    })
    return print(root, how, await bun())
  },
})

/** Each run in one app shares Jest's cache. */
const jestHost = (name, how, flags, settings) => ({
  name,
  forms: ['template'],
  usesToolbox: true,
  typesOnlyImports: true,
  async run(root, options = {}, { jest = 'jest' } = {}) {
    const [script, head] = SCRIPTS[how]
    addCommonJs(root)
    writeFiles(root, {
      [script]: `${head}
        test('prints', async () => { process.stdout.write(JSON.stringify(await main)) })`,
      'jest.config.json': JSON.stringify({
        testRegex: script,
        cacheDirectory: '<rootDir>/node_modules/.cache',
        watchman: false,
        transform: { '\\.properties$': ['propkit/jest', options] },
        transformIgnorePatterns: ['/node_modules/(?!.*\\.properties$)'],
        ...settings,
      }),
    })
    const args = [...flags, join(await tool(jest), 'bin/jest.js')]
    const { stdout, stderr } = await exec(process.execPath, args, { cwd: root })
    return { value: JSON.parse(stdout), warnings: [stderr] }
  },
})

export const jestHosts = [
  jestHost('Jest, CommonJS', 'require', []),
  jestHost('Jest, ESM', 'import', ['--experimental-vm-modules'], {
    extensionsToTreatAsEsm: ['.properties'],
  }),
]

export const runtimes = [
  registered('node', 'import', '--import'),
  registered('node', 'require', '--import'),
  registered('node', 'import', '--require'),
  registered('Node 24', 'import', '--import', node24),
  registered('Node 24', 'require', '--import', node24),
  registered('bun', 'import', '--preload', bun),
  bunPreload('import'),
  bunPreload('require'),
  ...['import', 'require'].flatMap((how) => [
    preloaded('tsx', how, tsxCommand),
    preloaded('Deno', how, denoCommand),
  ]),
  ...jestHosts,
]
