// Usage: build BUNDLER CONTENDER. Builds the app in the working folder into `out/main.js`.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import type { Plugin } from 'rollup'
import type { Configuration } from 'webpack'

export type Bundler = 'Vite' | 'Rollup' | 'webpack'
export type Contender = 'lean' | 'defaults' | 'properties-file' | 'json'

/** In milliseconds. */
export interface BuildTimes {
  build: number
  /** With the start of Node, and the loading of the bundler and the plugin. */
  process: number
}

const [bundler, contender] = process.argv.slice(2) as [Bundler, Contender]
const options = contender === 'lean' ? { namedExports: false, dts: false } : {}
const entry = resolve(`${contender}.js`)

/** Exports dotted keys by name too. The plugin's types leave the option out. */
const EVERY_KEY = { includeArbitraryNames: true } as object

async function peerPlugin(): Promise<Plugin> {
  return (await import('properties-file/bundler/rollup')).default()
}

/** Vite's own JSON plugin exports no dotted key. Rolldown does, for a file that the plugin passes by. */
const everyKeyOfJson = {
  name: 'json',
  enforce: 'pre',
  resolveId: { filter: { id: /\.json$/ }, handler: (id: string) => `${resolve(id)}.data` },
  load: {
    filter: { id: /\.data$/ },
    handler: (id: string) => ({
      code: readFileSync(id.replace(/\.data$/, ''), 'utf8'),
      moduleType: 'json',
    }),
  },
} as const

async function prepareVite(): Promise<() => Promise<unknown>> {
  const { build } = await import('vite')
  const plugin =
    contender === 'json'
      ? everyKeyOfJson
      : contender === 'properties-file'
        ? await peerPlugin()
        : (await import('propkit/vite')).default(options)
  const rolldownOptions = {
    input: entry,
    preserveEntrySignatures: 'strict',
    output: { entryFileNames: 'main.js' },
  } as const
  return () =>
    build({
      configFile: false,
      logLevel: 'error',
      plugins: [plugin],
      build: { outDir: 'out', rolldownOptions },
    })
}

async function prepareRollup(): Promise<() => Promise<unknown>> {
  const { rollup } = await import('rollup')
  const plugin =
    contender === 'json'
      ? (await import('@rollup/plugin-json')).default(EVERY_KEY)
      : contender === 'properties-file'
        ? await peerPlugin()
        : (await import('propkit/rollup')).default(options)
  return async () => {
    const bundle = await rollup({ input: entry, plugins: [plugin] })
    await bundle.write({ file: 'out/main.js' })
  }
}

async function prepareWebpack(): Promise<() => Promise<unknown>> {
  const { default: webpack } = await import('webpack')
  const withLoader = (test: RegExp, loader: string): Configuration => ({
    module: {
      rules: [
        { test, type: 'javascript/auto', loader: createRequire(import.meta.url).resolve(loader) },
      ],
    },
  })
  const plugin: Configuration =
    contender === 'json'
      ? withLoader(/\.json$/, join(import.meta.dirname, 'json-loader.js'))
      : contender === 'properties-file'
        ? withLoader(/\.properties$/, 'properties-file/bundler/webpack')
        : { plugins: [(await import('propkit/webpack')).default(options)] }
  const config: Configuration = {
    ...plugin,
    mode: 'production',
    entry,

    output: {
      module: true,
      path: resolve('out'),
      filename: 'main.js',
      library: { type: 'module' },
    },
  }
  return () =>
    new Promise((done, fail) =>
      webpack(config, (error, stats) =>
        error || stats?.hasErrors() ? fail(error ?? stats?.toString()) : done(stats),
      ),
    )
}

const build = await { Vite: prepareVite, Rollup: prepareRollup, webpack: prepareWebpack }[bundler]()
const start = performance.now()
await build()
const end = performance.now()
console.log(JSON.stringify({ build: end - start, process: end } satisfies BuildTimes))
