import { type Options, validateOptions } from '@propkit/compiler'
import { createUnplugin, type UnpluginInstance, type UnpluginOptions } from 'unplugin'
import type { Compiler } from 'webpack'
import { setUpEsbuild } from './esbuild.ts'
import { rolldownHooks } from './rolldown.ts'
import { rollupHooks } from './rollup.ts'
import { type RsbuildApi, setUpRsbuild } from './rsbuild.ts'
import { Session } from './session.ts'
import { type BunBuilder, setUpBun, syncTypings } from './standalone/index.ts'
import { BUILD, resolveId } from './virtual-modules.ts'
import { viteHooks } from './vite.ts'
import { applyToCompiler } from './webpack.ts'

const name = 'propkit'

export const unplugin: UnpluginInstance<Options | undefined, false> = createUnplugin(
  (options = {}, { framework }): UnpluginOptions => {
    validateOptions(options)
    const apply = (compiler: Compiler) => applyToCompiler(compiler, options)
    switch (framework) {
      case 'webpack':
      case 'rspack':
        return { name, webpack: apply, rspack: apply }
      case 'rsbuild':
        return { name, rsbuild: { setup: (api: RsbuildApi) => setUpRsbuild(api, options) } }
      case 'esbuild':
        return { name, esbuild: { setup: (build) => setUpEsbuild(build, options) } }
      case 'bun':
        return { name, bun: { setup: (build: BunBuilder) => setUpBun(build, options) } }
    }

    const session = new Session(options)
    return {
      name,
      enforce: 'pre',
      buildStart: () => syncTypings(session.project),
      resolveId,
      // It has no filter, since in Rollup 5 none matches a virtual module.
      load(id) {
        const module = session.load(this, id, BUILD)
        return module && { code: module.code, map: module.map?.() }
      },
      rollup: rollupHooks(session),
      rolldown: rolldownHooks(session),
      vite: viteHooks(session),
    }
  },
)
