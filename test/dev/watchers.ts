import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import * as esbuild from 'esbuild'
import rspackPlugin from 'propkit/rspack'
import * as rolldown from 'rolldown'
import rollupPlugin from 'propkit/rollup'
import webpackPlugin from 'propkit/webpack'
import { watch } from 'rollup'
import * as latestVite from 'vite'
import webpack from 'webpack'
import { viteConfig, webpackConfig } from '../hosts/bundlers.ts'
import {
  createRsbuild,
  esbuildConfig,
  rolldownConfig,
  rspackCompiler,
} from '../hosts/other-bundlers.ts'
import { importVite, node24, tool } from '../hosts/toolbox.ts'
import { writeFiles } from '../support/temp.ts'

/**
 * A watcher builds `main.js` to `dist/main.js` in `root`, again after each change. It calls
 * `onBuild` after every build, with the text of its error where it failed, and returns how to stop.
 */
function followRollupWatcher(watcher, onBuild) {
  watcher.on('event', ({ code, error }) => {
    if (code === 'BUNDLE_END' || code === 'ERROR') onBuild(error?.message)
  })
  return () => watcher.close()
}

export function followCompiler(compiler, onBuild) {
  const watching = compiler.watch({}, (error, stats) =>
    onBuild(error?.message ?? stats.compilation.errors[0]?.message),
  )
  return () => new Promise((resolve) => watching.close(resolve))
}

const viteWatcher = (name, findVite) => ({
  name,
  async start(root, options, onBuild) {
    const build = {
      watch: {},
      lib: { entry: join(root, 'main.js'), formats: ['es'], fileName: 'main' },
    }
    const vite = await findVite()
    return followRollupWatcher(
      await vite.build({ ...viteConfig(root, options), logLevel: 'silent', build }),
      onBuild,
    )
  },
})

export const watchers = [
  {
    name: "Rollup's watcher",
    start(root, options, onBuild) {
      const config = {
        input: join(root, 'main.js'),
        output: { dir: join(root, 'dist') },
        plugins: [rollupPlugin({ root, ...options })],
      }
      return followRollupWatcher(watch(config), onBuild)
    },
  },
  viteWatcher('vite build --watch', () => latestVite),
  ...[6, 7].map((major) => ({
    ...viteWatcher(`vite build --watch, in Vite ${major}`, () => importVite(`vite-${major}`)),
    usesToolbox: true,
  })),
  {
    name: "webpack's watcher",
    start(root, options, onBuild) {
      const config = webpackConfig(root)
      config.output.path = join(root, 'dist')
      return followCompiler(webpack({ ...config, plugins: [webpackPlugin(options)] }), onBuild)
    },
  },
  {
    name: "Rollup 5's watcher",
    usesToolbox: true,
    async start(root, options = {}, onBuild) {
      const rollup = pathToFileURL(join(await tool('rollup-5'), 'dist/es/rollup.js'))
      writeFiles(root, {
        'watch.js': `
          import propkit from 'propkit/rollup'
          import { watch } from '${rollup}'
          const plugins = [propkit(${JSON.stringify(options)})]
          const watcher = watch({ input: 'main.js', output: { dir: 'dist' }, plugins })
          watcher.on('event', ({ code, error }) => {
            if (code === 'BUNDLE_END' || code === 'ERROR') console.log(JSON.stringify({ error: error?.message }))
          })
          process.stdin.on('end', () => watcher.close()).resume()`,
      })
      const child = spawn(await node24(), ['watch.js'], {
        cwd: root,
        stdio: ['pipe', 'pipe', 'inherit'],
      })
      const exited = once(child, 'exit')
      createInterface(child.stdout).on('line', (line) => onBuild(JSON.parse(line).error))
      return () => {
        child.stdin.end()
        return exited
      }
    },
  },
  {
    name: "Rolldown's watcher",
    start(root, options, onBuild) {
      const config = { ...rolldownConfig(root, options), output: { dir: join(root, 'dist') } }
      return followRollupWatcher(rolldown.watch(config), onBuild)
    },
  },
  {
    name: "Rspack's watcher",
    usesToolbox: true,
    start: async (root, options, onBuild) =>
      followCompiler(await rspackCompiler(root, { plugins: [rspackPlugin(options)] }), onBuild),
  },
  {
    name: 'rsbuild build --watch',
    usesToolbox: true,
    async start(root, options, onBuild) {
      const rsbuild = await createRsbuild(root, options, ([error]) => onBuild(error))
      const build = await rsbuild.build({ watch: true })
      return () => build.close()
    },
  },
  {
    name: "esbuild's watcher",
    watchesOnlyImports: true,
    async start(root, options, onBuild) {
      const config = esbuildConfig(root, options)
      const setup = (build) => build.onEnd(({ errors }) => void onBuild(errors[0]?.text))
      config.plugins.push({ name: 'report', setup })
      const context = await esbuild.context(config)
      await context.watch()
      return () => context.dispose()
    },
  },
]
