import type { PluginBuild } from 'esbuild'
import type { DepOptimizationOptions } from 'vite'
import { loadInEsbuild } from './esbuild.ts'
import type { LoadContext, Session } from './session.ts'
import { LOADED_IDS, resolveId } from './virtual-modules.ts'

/** A dependency that imports a file is bundled ahead, without the plugins of the app. */
export function dependencyOptions(session: Session, hasRolldown: boolean): DepOptimizationOptions {
  // Vite keeps that bundle for as long as the names of its plugins stay the same.
  const name = `propkit:dependencies:${session.project.config().fingerprint}`
  if (!hasRolldown) {
    const setup = (build: PluginBuild) => loadInEsbuild(build, session.project)
    return { esbuildOptions: { plugins: [{ name, setup }] } }
  }
  const load = {
    filter: { id: LOADED_IDS },
    handler(this: LoadContext, id: string) {
      const module = session.load(this, id)
      return module && { code: module.code, moduleType: 'js' }
    },
  }
  return { rolldownOptions: { plugins: [{ name, resolveId, load }] } }
}
