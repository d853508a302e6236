import fs from 'node:fs'
import { resolve } from 'node:path'
import { completeTypes, wholeDeclaration } from '@propkit/compiler/output'
import type { InputOptions, Plugin as RolldownPlugin } from 'rolldown'
import type { Plugin as VitePlugin } from 'vite'
import type { Session } from './session.ts'

const DECLARATION = /\.d\.[cm]?ts$/
const SUFFIX = '.propkit.d.ts'

/** For tsdown, which bundles declarations: one that imports a file gets its types, not its code. */
export function bundledTypes(session: Session): RolldownPlugin {
  return {
    name: 'propkit:types',
    resolveId: {
      filter: { id: /\.properties$/ },
      async handler(id, importer) {
        if (!importer || !DECLARATION.test(importer)) return undefined
        const resolved = await this.resolve(id, importer.replace(DECLARATION, '.js'))
        const isOwn =
          resolved && !resolved.external && session.project.config().handles(resolved.id)
        return isOwn ? resolved.id + SUFFIX : undefined
      },
    },
    load: {
      filter: { id: /\.properties\.propkit\.d\.ts$/ },
      handler(id) {
        const file = id.slice(0, -SUFFIX.length)
        this.addWatchFile(file)
        const text = wholeDeclaration(fs, session.project.config(), file, id)
        // The comments at its head would speak for the library's whole file.
        return text.slice(text.indexOf('\n\n'))
      },
    },
  }
}

/** The part of tsdown's resolved config that is used here. */
export interface TsdownConfig {
  inputOptions?:
    | InputOptions
    | ((options: InputOptions, format: string, context: { cjsDts: boolean }) => unknown)
}

/**
 * tsdown builds the types for CommonJS apart, without the user's plugins but with `inputOptions`.
 * An object there stays as it is, since its `plugins` would replace those of tsdown itself.
 */
export function addToCommonJsTypes(config: TsdownConfig, plugin: RolldownPlugin): void {
  const { inputOptions: given } = config
  if (typeof given === 'object') return
  config.inputOptions = (options, format, context) => {
    if (context.cjsDts) options.plugins = [options.plugins, plugin]
    return given?.(options, format, context)
  }
}

/** For vite-plugin-dts, which writes a declaration for each source by the time a bundle closes. */
export function emittedTypes(session: Session): Partial<VitePlugin> {
  return {
    closeBundle() {
      const { mode, config } = this.environment
      if (mode !== 'build' || !config.build.lib) return
      const folder = resolve(config.root, config.build.outDir)
      for (const outcome of completeTypes(fs, session.project.config(), folder))
        if (outcome.kind === 'failed') this.warn(outcome.message)
    },
  }
}
