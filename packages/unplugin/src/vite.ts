import { normalize } from 'node:path'
import { type FileEvent, followEvents, MODULE_ID } from '@propkit/compiler'
import type { PluginBuild } from 'esbuild'
import type {
  DepOptimizationOptions,
  DevEnvironment,
  Environment,
  EnvironmentModuleNode,
  Plugin,
  ViteDevServer,
} from 'vite'
import { loadInEsbuild } from './esbuild.ts'
import { rollupHooks } from './rollup.ts'
import type { LoadContext, Session } from './session.ts'

export function viteHooks(session: Session): Partial<Plugin> {
  const build = rollupHooks(session)
  // Frameworks lend one plugin to several servers, and to a build after them.
  const servers = new WeakMap<Environment, ViteDevServer>()

  const staleModules = (
    { moduleGraph }: DevEnvironment,
    event: FileEvent,
  ): EnvironmentModuleNode[] =>
    session.affectedBy(event).flatMap((id) => moduleGraph.getModuleById(id) ?? [])

  return {
    config() {
      // Vite 6 gives this hook no context.
      const hasRolldown = this?.meta && 'rolldownVersion' in this.meta
      return { optimizeDeps: dependencyOptions(session, hasRolldown) }
    },

    configResolved: ({ root }) => session.setRoot(root),

    configureServer(started) {
      for (const environment of Object.values(started.environments))
        servers.set(environment, started)
      const warn = (notices: string[]) => {
        for (const notice of notices) started.config.logger.warn(`[propkit] ${notice}`)
      }
      warn(session.syncTypings())
      started.watcher.add(session.project.config().folders)

      const follower = followEvents(session.project, ({ notices }) => warn(notices))
      const listener = (kind: FileEvent['kind']) => (file: string) => {
        const event = { kind, file: normalize(file) }
        follower.push(event)
        // `hotUpdate` does not run where HMR is off.
        for (const environment of Object.values(started.environments)) {
          for (const module of staleModules(environment, event))
            environment.moduleGraph.invalidateModule(module)
        }
      }
      started.watcher
        .on('add', listener('create'))
        .on('change', listener('update'))
        .on('unlink', listener('delete'))
    },

    buildStart() {
      return this.environment.mode === 'dev' ? undefined : build.buildStart.call(this)
    },
    closeWatcher: build.closeWatcher,

    load: {
      filter: { id: MODULE_ID },
      handler(id) {
        const { mode, config } = this.environment
        const context: LoadContext = {
          warn: (message) => this.warn(message),
          // In a browser's module graph a watched file counts as an import, and a family as a cycle.
          addWatchFile: (file) =>
            mode === 'dev' && config.consumer === 'client'
              ? servers.get(this.environment)?.watcher.add(file)
              : this.addWatchFile(file),
        }
        // Rolldown drops the unused keys of a default export only from JSON.
        const module = session.load(context, id, {
          prefersJson: mode === 'build' && 'rolldownVersion' in this.meta,
        })
        const map = mode === 'dev' || config.build.sourcemap ? module?.map?.() : undefined
        return module && { code: module.code, map, moduleType: module.language }
      },
    },

    hotUpdate({ type, file, modules }) {
      const stale = staleModules(this.environment, { kind: type, file: normalize(file) })
      // Vite passes no update through a module that failed to load, so the overlay would stay.
      for (const module of stale) module.isSelfAccepting ??= false
      return stale.length > 0 ? [...new Set([...modules, ...stale])] : undefined
    },
  }
}

/** A dependency that imports a file is bundled ahead, without the plugins of the app. */
function dependencyOptions(session: Session, hasRolldown: boolean): DepOptimizationOptions {
  const name = 'propkit:dependencies'
  if (!hasRolldown) {
    const setup = (build: PluginBuild) => loadInEsbuild(build, session.project)
    return { esbuildOptions: { plugins: [{ name, setup }] } }
  }
  const load = {
    filter: { id: MODULE_ID },
    handler(this: LoadContext, id: string) {
      const module = session.load(this, id)
      return module && { code: module.code, moduleType: 'js' }
    },
  }
  return { rolldownOptions: { plugins: [{ name, load }] } }
}
