import { createHash } from 'node:crypto'
import type { Diagnostic } from '@propkit/core'
import { emitJson } from '../emit/json.ts'
import { emitModule, type ModuleTarget } from '../emit/module.ts'
import type { SourceMap } from '../emit/output.ts'
import { type Dependencies, type Disk, noDependencies, recording } from '../files/disk.ts'
import { emitDeclaration } from '../emit/declaration.ts'
import type { Config } from '../options/config.ts'
import { analyze } from './analyze.ts'
import type { Request } from './request.ts'

export interface Target extends ModuleTarget {
  /** The host drops unused keys from JSON, and exports each key of it by name. */
  prefersJson?: boolean
}

export interface Module {
  code: string
  language: 'js' | 'json'
  /** JSON has none. */
  map: (() => SourceMap) | undefined
}

/** Each output is made when it is asked for. After an error, none is right. */
export interface Compilation {
  diagnostics: Diagnostic[]
  dependencies: Dependencies
  /** Changes whenever the declaration could, short of a change to the options. */
  fingerprint: string
  module(target: Target): Module
  /** The text of the declaration, to be stored at `path`. */
  declaration(path: string): string
}

/** A pure function of the config and of what `disk` hands it. */
export function compile(request: Request, config: Config, disk: Disk): Compilation {
  const dependencies = noDependencies()
  const options = config.optionsFor(request.file)
  const hash = createHash('sha1')
  const inputs = recording(disk, dependencies, (file, content) =>
    hash.update(`${file}:${content.length}:`).update(content),
  )
  const model = analyze(request, options, config, inputs)
  // Builds for different languages share one declaration.
  const neutral = { ...options, locale: undefined, locales: options.locales ?? true }
  const declared = options.locale ? analyze(request, neutral, config, inputs) : model

  return {
    diagnostics: model.diagnostics,
    dependencies,
    fingerprint: hash.copy().update(`${declared.loader?.tags}`).digest('hex'),
    module(target) {
      const json = target.prefersJson && !request.chunk ? emitJson(model) : undefined
      if (json) return { code: json, language: 'json', map: undefined }
      const analyzeChunk = (chunk: string) => {
        const chunkModel = analyze({ ...request, chunk }, options, config, inputs)
        for (const diagnostic of chunkModel.diagnostics) model.diagnostics.push(diagnostic)
        return chunkModel
      }
      return {
        ...emitModule(model, target, request.chunk !== undefined, analyzeChunk),
        language: 'js',
      }
    },
    declaration: (path) => emitDeclaration(declared, path),
  }
}
