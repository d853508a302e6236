import { jsonFormOf, toJson } from '../emit/json.ts'
import type { AnalyzeChunk } from '../emit/loader.ts'
import { emitModule, type Module } from '../emit/module.ts'
import type { Target } from '../emit/target.ts'
import type { Model } from '../model.ts'

/** The module of a file: JSON where that is the better way and can hold it, or else JavaScript. */
export function printModule(model: Model, target: Target, analyzeChunk: AnalyzeChunk): Module {
  const form = jsonFormOf(model.tree.children, model.options, target)
  const json = form && toJson(model)
  return json ? form(json) : emitModule(model, target, analyzeChunk)
}
