import { join } from 'node:path'
import rollupPlugin from 'propkit/rollup'
import webpackPlugin from 'propkit/webpack'
import { watch } from 'rollup'
import * as vite from 'vite'
import webpack from 'webpack'
import { viteConfig, webpackConfig } from '../hosts/bundlers.ts'

/**
 * A watcher builds `main.js` to `dist/main.js` in `root`, again after each change. It calls
 * `onBuild` after every build, with the text of its error where it failed, and returns how to stop.
 */
export function followRollupWatcher(watcher, onBuild) {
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
  {
    name: 'vite build --watch',
    async start(root, options, onBuild) {
      const build = {
        watch: {},
        lib: { entry: join(root, 'main.js'), formats: ['es'], fileName: 'main' },
      }
      return followRollupWatcher(
        await vite.build({ ...viteConfig(root, options), logLevel: 'silent', build }),
        onBuild,
      )
    },
  },
  {
    name: "webpack's watcher",
    start(root, options, onBuild) {
      const config = webpackConfig(root)
      config.output.path = join(root, 'dist')
      return followCompiler(webpack({ ...config, plugins: [webpackPlugin(options)] }), onBuild)
    },
  },
]
