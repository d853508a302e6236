import { MODULE_ID, type Options, validateOptions } from '@propkit/compiler'
import { createUnplugin, type UnpluginInstance, type UnpluginOptions } from 'unplugin'
import { resolveChunk, rollupHooks } from './rollup.ts'
import { Session } from './session.ts'
import { viteHooks } from './vite.ts'
import { applyToCompiler } from './webpack.ts'

const name = 'propkit'

export const unplugin: UnpluginInstance<Options | undefined, false> = createUnplugin(
  (options = {}, { framework }): UnpluginOptions => {
    validateOptions(options)
    if (framework === 'webpack')
      return { name, webpack: (compiler) => applyToCompiler(compiler, options) }

    const session = new Session(options)
    return {
      name,
      enforce: 'pre',
      buildStart() {
        for (const notice of session.syncTypings()) console.warn(`[${name}] ${notice}`)
      },
      load: {
        filter: { id: MODULE_ID },
        handler(id) {
          const module = session.load(this, id)
          return module && { code: module.code, map: module.map?.() }
        },
      },
      rollup: { ...rollupHooks(session), resolveId: resolveChunk },
      vite: viteHooks(session),
    }
  },
)
