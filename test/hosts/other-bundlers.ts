import { join } from 'node:path'
import * as latestEsbuild from 'esbuild'
import esbuildPlugin from 'propkit/esbuild'
import rolldownPlugin from 'propkit/rolldown'
import rsbuildPlugin from 'propkit/rsbuild'
import rspackPlugin from 'propkit/rspack'
import * as latestRolldown from 'rolldown'
import { exec } from '../support/app.ts'
import { writeFiles } from '../support/temp.ts'
import { result, runCompiler, webpackConfig } from './bundlers.ts'
import { bun, node24, requireTool, tool } from './toolbox.ts'

export const rolldownConfig = (root, options) => ({
  cwd: root,
  input: './main.js',
  plugins: [rolldownPlugin(options)],
})

export const rolldownBuild = {
  name: 'Rolldown',
  async run(root, options, { rolldown = latestRolldown, ...output } = {}) {
    const warnings = []
    const bundle = await rolldown.rolldown({
      ...rolldownConfig(root, options),
      onLog: (_level, { message }) => warnings.push(message),
    })
    await bundle.write({ dir: join(root, 'dist'), ...output })
    await bundle.close()
    return result(root, warnings)
  },
}

/** What propkit leaves alone is JavaScript, as it is to Rollup and webpack. */
const loader = { '.properties': 'js' }

export const esbuildConfig = (root, options) => ({
  absWorkingDir: root,
  entryPoints: ['main.js'],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2020',
  loader,
  logLevel: 'silent',
  plugins: [esbuildPlugin(options)],
})

export const esbuildBuild = {
  name: 'esbuild',
  forms: ['template'],
  keepsDefaultWhole: true,
  async run(root, options, { esbuild = latestEsbuild, ...how } = {}) {
    const { warnings } = await esbuild.build({ ...esbuildConfig(root, options), ...how })
    return result(
      root,
      warnings.map(({ text }) => text),
    )
  },
}

export async function rspackCompiler(root, settings, how) {
  const { rspack } = how?.rspack ?? (await requireTool('@rspack/core'))
  const config = webpackConfig(root, how)
  config.output.path = join(root, 'dist')
  return rspack({ ...config, ...settings })
}

const rspackHost = (name, configure) => ({
  name,
  forms: ['template', 'context'],
  usesToolbox: true,
  run: async (root, options, how) =>
    result(root, await runCompiler(await rspackCompiler(root, configure(options), how))),
})

export const rspackBuild = rspackHost('Rspack', (options) => ({ plugins: [rspackPlugin(options)] }))

const rspackLoader = {
  ...rspackHost('Rspack with propkit/loader', (options = {}) => ({
    module: { rules: [{ test: /\.properties$/, loader: 'propkit/loader', options }] },
  })),
  typesOnlyImports: true,
}

/** `onBuild` gets the text of each build's errors and warnings. */
export async function createRsbuild(root, options, onBuild, how) {
  const core = how?.rsbuild ?? (await requireTool('@rsbuild/core'))
  const rsbuild = await core.createRsbuild({
    cwd: root,
    rsbuildConfig: {
      logLevel: 'silent',
      source: { entry: { main: './main.js' } },
      output: { target: 'node', module: true, minify: false },
      tools: {
        rspack: {
          output: { library: { type: 'module' } },
          // With its default of no delay, Rsbuild now and then builds twice for an edit to any file.
          watchOptions: { aggregateTimeout: 20 },
        },
      },
      plugins: [rsbuildPlugin(options)],
    },
  })
  rsbuild.onAfterEnvironmentCompile(({ stats }) => {
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
    onBuild(...[errors, warnings].map((list) => list.map(({ message }) => message)))
  })
  return rsbuild
}

export const rsbuildBuild = {
  name: 'Rsbuild',
  forms: rspackBuild.forms,
  usesToolbox: true,
  async run(root, options, how) {
    let said
    const rsbuild = await createRsbuild(
      root,
      options,
      (errors, warnings) => {
        said = { errors, warnings }
      },
      how,
    )
    const build = await rsbuild.build().catch((cause) => {
      throw said ? new Error(said.errors.join('\n')) : cause
    })
    await build.close()
    return result(root, said.warnings)
  },
}

/** The arguments with which Node 24 runs Rollup 5, from a CommonJS config. */
async function rollup5Command(root, options = {}) {
  writeFiles(root, {
    'rollup.config.cjs': `module.exports = {
      input: 'main.js',
      output: { dir: 'dist' },
      plugins: [require('propkit/rollup')(${JSON.stringify(options)})],
    }`,
  })
  return [join(await tool('rollup-5'), 'dist/bin/rollup'), '--config']
}

const rollup5Build = {
  name: 'Rollup 5',
  usesToolbox: true,
  async run(root, options = {}) {
    const { stderr } = await exec(await node24(), await rollup5Command(root, options), {
      cwd: root,
    })
    return result(root, stderr ? [stderr] : [])
  },
}

export const bunBuild = {
  name: 'Bun.build',
  keepsDefaultWhole: true,
  usesToolbox: true,
  async run(root, options = {}, how = {}) {
    writeFiles(root, {
      'build.js': `
        import propkit from 'propkit/bun'
        await Bun.build({
          entrypoints: ['main.js'],
          outdir: 'dist',
          splitting: true,
          plugins: [propkit(${JSON.stringify(options)})],
          ...${JSON.stringify({ loader, ...how })},
        })`,
    })
    const { stderr } = await exec(await bun(), ['build.js'], { cwd: root })
    return result(root, stderr ? [stderr] : [])
  },
}

export const otherBundlers = [
  rolldownBuild,
  esbuildBuild,
  rspackBuild,
  rspackLoader,
  rsbuildBuild,
  rollup5Build,
  bunBuild,
]
