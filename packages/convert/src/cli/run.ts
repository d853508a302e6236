import { basename, resolve } from 'node:path'
import { type Diagnostic, formatDiagnostic, PropertiesError } from '@propkit/core'
import { joinDocuments, readModel, writeModel } from '../convert.ts'
import { partNames, prefixParts, splitParts } from '../keys/parts.ts'
import { entriesOf, type Model } from '../model.ts'
import { OptionError } from '../problems.ts'
import { explain, frameOf } from './explain.ts'
import { nameInMessages, readInput, STDIO } from './inputs.ts'
import { type Output, writeOutputs } from './outputs.ts'
import { type Job, outputOf, outputOfPart, type Plan, planCall, stemOf } from './plan.ts'
import type { Call } from './program.ts'
import { createProgress } from './progress.ts'

/** Converts every input, and writes only if all of them converted. Returns whether they did. */
export async function run(call: Call): Promise<boolean> {
  const onWarning = (warning: Diagnostic) => progress.log(formatDiagnostic(warning))
  const plan = planCall({ ...call, options: { ...call.options, onWarning } })
  const progress = createProgress(plan.jobs.length)
  const outputs: Output[] = []
  const models: Model[] = []
  let failures = 0

  try {
    for (const job of plan.jobs) {
      progress.next(job.path)
      let content
      try {
        content = await readInput(job.path)
        const model = await readModel(content, job.settings)
        if (plan.merges) models.push(model)
        else outputs.push(...(await outputsOf(model, job, plan)))
      } catch (error) {
        if (!(error instanceof PropertiesError)) throw error
        const frame =
          content &&
          error.file === nameInMessages(job.path) &&
          frameOf(error, content, call.options.encoding)
        progress.log(explain(error, frame || undefined))
        failures++
      }
    }
  } finally {
    progress.clear()
  }
  if (failures > 0) {
    if (plan.jobs.length > 1)
      console.error(`${failures} of ${plan.jobs.length} inputs failed, so nothing was written.`)
    return false
  }

  if (plan.merges) outputs.push(await render(merge(models, plan.jobs), plan.jobs[0]!, plan.file!))
  writeOutputs(outputs, [...plan.jobs.map(({ path }) => path), call.config ?? []].flat())
  if (plan.file === undefined || outputs.length > 1) {
    console.error(
      outputs.length === 1 ? `Wrote ${outputs[0]!.path}.` : `Wrote ${outputs.length} files.`,
    )
  }
  return true
}

async function render(model: Model, { settings }: Job, path: string): Promise<Output> {
  return {
    path,
    content: await writeModel(model, { ...settings, output: path === STDIO ? undefined : path }),
  }
}

/** A sheet with a column for each language splits by itself, where it goes to a folder. */
async function outputsOf(model: Model, job: Job, plan: Plan): Promise<Output[]> {
  const { split, to } = job.settings
  const splits = split || (model.parts && plan.file === undefined && to.kind !== 'sheet')
  if (!splits) return [await render(model, job, outputOf(job, plan))]

  const parts = splitParts(entriesOf(joinDocuments(model, job.settings)), job.settings)
  const outputs = []
  for (const [part, entries] of parts) {
    outputs.push(
      await render({ documents: [entries] }, job, outputOfPart(job, plan, part, [...parts.keys()])),
    )
  }
  return outputs
}

function merge(models: Model[], jobs: Job[]): Model {
  const stems = jobs.map(({ path }) => stemOf(path))
  // `en/common.json` and `it/common.json` are told apart by their folders.
  const areAlike = stems.length > 1 && new Set(stems).size === 1
  const parts = areAlike ? jobs.map(({ path }) => basename(resolve(path, '..'))) : partNames(stems)
  const owners = new Map<string, string>()
  const documents = models.map((model, index) => {
    const [part, { path, settings }] = [parts[index]!, jobs[index]!]
    const other = owners.get(part.toUpperCase())
    if (other)
      throw new OptionError(
        `${other} and ${path} would both be "${part}" in the result. Merge them separately.`,
      )
    owners.set(part.toUpperCase(), path)
    return prefixParts(entriesOf(joinDocuments(model, settings)), settings).map((entry) => ({
      ...entry,
      part,
    }))
  })
  return { documents: [documents.flat()], parts }
}
