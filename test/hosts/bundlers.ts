import fs from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { createFsFromVolume, Volume } from 'memfs'
import rollupPlugin from 'propkit/rollup'
import vitePlugin from 'propkit/vite'
import webpackPlugin from 'propkit/webpack'
import * as latestRollup from 'rollup'
import * as latestVite from 'vite'
import webpack from 'webpack'
import { checkout, evaluate, readFolder } from '../support/app.ts'
import { writeFiles } from '../support/temp.ts'

/**
 * A host runs the app in `root` and gives `{ value, warnings, output }`: the default export of
 * `main.js`, the text of its warnings, and the files that it built, where it builds any. Its
 * `forms` are the ways to import that it has beyond the standard ones, which `suite.ts` lists.
 */
export async function result(root, warnings) {
  const dist = join(root, 'dist')
  return { value: await evaluate(join(dist, 'main.js')), warnings, output: readFolder(dist) }
}

export function viteConfig(root, options, warnings = []) {
  const customLogger = {
    ...latestVite.createLogger('silent'),
    warn: (message) => warnings.push(message),
  }
  return { root, configFile: false, logLevel: 'warn', customLogger, plugins: [vitePlugin(options)] }
}

export const viteBuild = {
  name: 'Vite build, in library mode',
  forms: ['template', 'glob'],
  async run(
    root,
    options,
    {
      minify = false,
      sourcemap = false,
      ssr = false,
      preserveModules = false,
      vite = latestVite,
    } = {},
  ) {
    const warnings = []
    await vite.build({
      ...viteConfig(root, options, warnings),
      build: {
        minify,
        sourcemap,
        ssr,
        modulePreload: false,
        reportCompressedSize: false,
        chunkSizeWarningLimit: Infinity,
        lib: !ssr && { entry: join(root, 'main.js'), formats: ['es'] },
        rollupOptions: {
          ...(ssr && { input: join(root, 'main.js') }),
          output: { preserveModules, preserveModulesRoot: root, entryFileNames: '[name].js' },
        },
      },
    })
    return result(root, warnings)
  },
}

export const viteSsrBuild = {
  name: 'Vite SSR build',
  forms: viteBuild.forms,
  run: (root, options, how) => viteBuild.run(root, options, { ...how, ssr: true }),
}

export const viteDevSsr = {
  name: 'Vite dev server, SSR',
  forms: viteBuild.forms,
  async run(root, options, { vite = latestVite } = {}) {
    const warnings = []
    const server = await vite.createServer({
      ...viteConfig(root, options, warnings),
      server: { middlewareMode: true, ws: false, watch: null },
    })
    try {
      const { default: value } = await server.ssrLoadModule('/main.js')
      return { value: JSON.parse(JSON.stringify(await value)), warnings }
    } finally {
      await server.close()
    }
  },
}

export const rollupBuild = {
  name: 'Rollup 4',
  async run(
    root,
    options,
    { sourcemap = false, preserveModules = false, rollup = latestRollup } = {},
  ) {
    const warnings = []
    const bundle = await rollup.rollup({
      input: join(root, 'main.js'),
      plugins: [rollupPlugin({ root, ...options })],
      preserveEntrySignatures: 'allow-extension',
      onwarn: ({ message }) => warnings.push(message),
    })
    await bundle.write({ dir: join(root, 'dist'), sourcemap, preserveModules })
    return result(root, warnings)
  },
}

export function webpackConfig(root, { minify = false, sourcemap = false } = {}) {
  return {
    mode: 'production',
    context: root,
    entry: './main.js',
    target: 'node20',
    devtool: sourcemap && 'source-map',
    performance: false,
    optimization: { minimize: minify },
    experiments: { outputModule: true },
    output: {
      filename: '[name].js',
      chunkFilename: '[name].js',
      module: true,
      library: { type: 'module' },
    },
  }
}

/** Builds once with a webpack-like compiler, and gives the text of its warnings. */
export async function runCompiler(compiler) {
  const stats = await promisify(compiler.run.bind(compiler))()
  await promisify(compiler.close.bind(compiler))()
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true })
  if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join('\n'))
  return warnings.map(({ message }) => message)
}

function webpackHost(name, configure) {
  return {
    name,
    forms: ['template', 'context'],
    async run(root, options, how = {}) {
      const config = webpackConfig(root, how)
      config.output.path = join(root, 'dist')
      const compiler = (how.webpack ?? webpack)({ ...config, ...configure(options) })
      return result(root, await runCompiler(compiler))
    },
  }
}

export const webpackBuild = webpackHost('webpack', (options) => ({
  plugins: [webpackPlugin(options)],
}))

export const webpackLoader = {
  ...webpackHost('webpack with propkit/loader', (options = {}) => ({
    module: { rules: [{ test: /\.properties$/, loader: 'propkit/loader', options }] },
  })),
  typesOnlyImports: true,
}

/** The sources move into memory for the build, and all that it wrote comes back to the disk. */
export const webpackOnMemfs = {
  name: 'webpack on memfs',
  async run(root, options, how) {
    const volume = new Volume()
    const sources = Object.keys(readFolder(root))
    const installed = ['package.json', 'dist/loader.cjs', 'dist/runtime.js'].map((path) =>
      join(checkout, path),
    )
    for (const path of [...sources.map((source) => join(root, source)), ...installed]) {
      volume.fromJSON({ [path]: fs.readFileSync(path) })
    }
    for (const source of sources) fs.rmSync(join(root, source))

    const config = webpackConfig(root, how)
    config.output.path = join(root, 'dist')
    const compiler = webpack({ ...config, plugins: [webpackPlugin(options)] })
    compiler.inputFileSystem = compiler.outputFileSystem = createFsFromVolume(volume)
    const warnings = await runCompiler(compiler).finally(() =>
      writeFiles(root, volume.toJSON(root, {}, true, true)),
    )
    return result(root, warnings)
  },
}

/** The three that every feature is tried on. */
export const mainBundlers = [viteBuild, rollupBuild, webpackBuild]
