import type { Diagnostic } from '@propkit/core'
import { jsonFormOf, toJson } from '../emit/json.ts'
import { emitChunk, emitModule, type Module } from '../emit/module.ts'
import type { Target } from '../emit/target.ts'
import type { Disk } from '../files/disk.ts'
import { type Exchange, recording } from '../files/recording.ts'
import type { Model } from '../model.ts'
import type { Config } from '../options/config.ts'
import { analyze } from './analyze.ts'
import type { Request } from '../request.ts'

/** Each output is made when it is asked for. After an error, none is right. */
export interface Compilation {
  diagnostics: Diagnostic[]
  /** All that was asked of the disk. `module` may add to it. */
  inputs: Exchange[]
  /** Those that the declaration is made from. */
  declarationInputs: Exchange[]
  module(target: Target): Module
  /** The base of the family, where the file is a translation. */
  base?: string
  /** What the declaration describes. */
  declared(): Model
}

/** A pure function of the config and of what `disk` hands it. */
export function compile(request: Request, config: Config, disk: Disk): Compilation {
  const options = config.optionsFor(request.file)
  const inputs: Exchange[] = []
  const recorded = recording(disk, inputs)
  const model = analyze(request, options, config, recorded)
  // Builds for different languages share one declaration.
  const neutral = { ...options, locale: undefined, locales: options.locales ?? true }
  const declared = options.locale ? analyze(request, neutral, config, recorded) : model

  return {
    diagnostics: model.diagnostics,
    inputs,
    declarationInputs: [...inputs],
    module(target) {
      if (request.chunk) return emitChunk(model)
      const form = jsonFormOf(model.tree.children, options, target)
      const json = form && toJson(model)
      if (json) return form(json)
      return emitModule(model, target, (chunk) => {
        const chunkModel = analyze({ ...request, chunk }, options, config, recorded)
        // A chunk that is a module of its own reports for itself.
        if (target.chunks === 'inline')
          for (const diagnostic of chunkModel.diagnostics) model.diagnostics.push(diagnostic)
        return chunkModel
      })
    },
    base: declared.base,
    declared: () => declared,
  }
}
