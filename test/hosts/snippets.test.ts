import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { checkout, createApp, exec, packageFolder, readFolder } from '../support/app.ts'
import { snippets } from './snippets.ts'
import { bun, deno, describeWithToolbox, linkTools, tool } from './toolbox.ts'

const read = (path) => readFileSync(join(checkout, path), 'utf8')

const TEXT = 'Bonjour tout le monde'

const app = {
  'index.html': '<script type="module" src="/src/index.js"></script>',
  'src/fr.properties': 'hello = Bonjour \\\n  tout le monde',
  'src/index.js': `import { hello } from './fr.properties'\nconsole.log(hello)`,
  'src/vitest.test.js': `import './index.js'\ntest('runs', () => {})`,
  'src/jest.test.js': `test('runs', () => console.log(require('./fr.properties').hello))`,
}

const node = (...args) => [process.execPath, ...args]
const inWorkspace = (name, script, ...args) => node(join(packageFolder(name), script), ...args)
const inToolbox = async (name, script, ...args) => node(join(await tool(name), script), ...args)
const withOnPath = (folder, script) => [
  'env',
  `PATH=${folder}:${process.env.PATH}`,
  'DENO_NO_UPDATE_CHECK=1',
  'sh',
  script,
]
const webpack = () => inWorkspace('webpack', 'bin/webpack.js', '--mode=production')
const rollup = () => inWorkspace('rollup', 'dist/bin/rollup', '--config')

/** The commands that leave the text in `dist`. */
const builds = {
  'vite.config.js': () => inWorkspace('vite', 'bin/vite.js', 'build'),
  'rollup.config.js': rollup,
  'rollup.config.mjs': rollup,
  'rolldown.config.js': () => inWorkspace('rolldown', 'bin/cli.mjs', '--config'),
  'webpack.config.cjs': webpack,
  'webpack.config.js': webpack,
  'rspack.config.js': () => inToolbox('@rspack/cli', 'bin/rspack.js', 'build'),
  'rsbuild.config.js': () => inToolbox('@rsbuild/core', 'bin/rsbuild.js', 'build'),
  'build.js': () => node('build.js'),
  'bun-build.js': async () => [await bun(), 'bun-build.js'],
}

/** The commands that print it. */
const runs = {
  'bunfig.toml': async () => [await bun(), 'src/index.js'],
  'vitest.config.js': () =>
    node(join(checkout, 'node_modules/vitest/vitest.mjs'), 'run', '--globals', 'vitest.test'),
  'jest.config.cjs': () => inToolbox('jest', 'bin/jest.js', '--no-cache', 'jest.test'),
  shell: () => ['sh', 'shell'],
  'tsx.sh': async () => withOnPath(join(await tool('tsx'), '../.bin'), 'tsx.sh'),
  'deno.sh': async () => withOnPath(dirname(await deno()), 'deno.sh'),
}

/** The tests of the frameworks run these. */
const examples = {
  'next.config.ts': 'next',
  'nuxt.config.ts': 'nuxt',
  'astro.config.ts': 'astro',
  'vite.config.ts': 'sveltekit',
}

async function follow(name, command) {
  const root = createApp({ ...app, [name]: snippets[name] }, ['esbuild', 'webpack', 'webpack-cli'])
  await linkTools(root, ['@rspack/core'])
  const [program, ...args] = await command()
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, DO_NOT_TRACK: '1' }
  return { root, ...(await exec(program, args, { cwd: root, env })) }
}

describeWithToolbox('the snippet', () => {
  test.for(Object.entries(builds))('%s builds an app', async ([name, command]) => {
    const { root } = await follow(name, command)
    expect(Object.values(readFolder(join(root, 'dist'))).join()).toContain(TEXT)
  })

  test.for(Object.entries(runs))('%s runs an app', async ([name, command]) => {
    expect((await follow(name, command)).stdout).toContain(TEXT)
  })
})

test.for(Object.entries(examples))('the snippet %s is that of its example', ([name, example]) => {
  expect(snippets[name]).toBe(read(`examples/${example}/${name}`))
})

test('no snippet is left untried', () => {
  expect(Object.keys(snippets).sort()).toEqual(
    [...Object.keys({ ...builds, ...runs, ...examples }), 'metro.transformer.cjs'].sort(),
  )
})
