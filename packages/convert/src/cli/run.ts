import { type Diagnostic, formatDiagnostic, PropertiesError } from '@propkit/core'
import { explain, nameInMessages, readBytes, STDIO } from '@propkit/io'
import { joinDocuments, readModel, warnAboutColumns, writeModel } from '../convert.ts'
import { holdsTranslations } from '../format.ts'
import { merge, type MergeInput } from '../keys/merge.ts'
import { splitParts } from '../keys/parts.ts'
import { entriesOf, type Model } from '../model.ts'
import { OptionError } from '../problems.ts'
import { splitByLanguage } from '../translations/export.ts'
import type { Folder } from '../translations/folder.ts'
import { readReturned, warnAboutKept } from '../translations/import.ts'
import type { Step } from '../translations/steps.ts'
import type { FileUpdate } from '../translations/update.ts'
import { mayComeBack, stepsFor, summarize } from './bring-back.ts'
import { frameOf } from './frame.ts'
import { outputOf, outputOfLanguage, outputOfPart } from './output-paths.ts'
import { type Output, writeOutputs } from './outputs.ts'
import { type Job, type Plan, planCall } from './plan.ts'
import type { Call } from './program.ts'
import { createProgress } from './progress.ts'

/** Converts every input, and writes only if all of them converted. Returns whether they did. */
export async function run(call: Call): Promise<boolean> {
  const onWarning = (warning: Diagnostic) => progress.log(formatDiagnostic(warning))
  const plan = planCall({ ...call, options: { ...call.options, onWarning } })
  const progress = createProgress(plan.jobs.length)
  const outputs: Output[] = []
  const steps: Step[] = []
  const merged: MergeInput[] = []
  const folders = new Map<string, Folder>()
  let failures = 0

  async function take(content: Uint8Array, job: Job): Promise<void> {
    const comesBack = mayComeBack(job, plan)
    const model = await (comesBack ? readReturned : readModel)(content, job.settings)
    const own = comesBack && (await stepsFor(model, job, plan, folders))
    if (own) return void steps.push(...own)
    warnAboutColumns(model, job.settings)
    if (plan.merges) merged.push({ ...job, model })
    else outputs.push(...(await outputsOf(model, job, plan)))
  }

  try {
    for (const job of plan.jobs) {
      progress.next(job.path)
      let content
      try {
        content = await readBytes(job.path)
        await take(content, job)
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

  if (plan.merges) outputs.push(...(await outputsOf(merge(merged), plan.jobs[0]!, plan)))
  const updates: FileUpdate[] = []
  const edits = withoutSecondSources(steps).map(({ path, apply }): Output => {
    const content = (old: Uint8Array | undefined) => {
      updates.push(apply(old))
      return updates.at(-1)!.content
    }
    return { path, content }
  })
  await writeOutputs(
    [...outputs, ...edits],
    [...plan.jobs.map(({ path }) => path), call.config ?? []].flat(),
  )

  warnAboutKept(updates, plan.jobs[0]!.settings)
  const changes = updates.flatMap((update) => summarize(update) ?? [])
  for (const line of changes) console.error(line)
  if (outputs.length === 0 && changes.length === 0) console.error('Nothing changed.')
  else if (outputs.length > 1) console.error(`Wrote ${outputs.length} files.`)
  else if (outputs[0] && outputs[0].path !== plan.file) console.error(`Wrote ${outputs[0].path}.`)
  return true
}

/** Each PO file of a new family has its base too. The first one that does so writes it. */
function withoutSecondSources(steps: Step[]): Step[] {
  const isFirst = (step: Step) => step === steps.find(({ path }) => path === step.path)
  return steps.filter((step) => !step.isSource || isFirst(step))
}

async function outputsOf(model: Model, job: Job, plan: Plan): Promise<Output[]> {
  const outputs = []
  for (const [path, part] of piecesOf(model, job, plan)) {
    const settings = { ...job.settings, output: path === STDIO ? undefined : path }
    outputs.push({ path, content: await writeModel(part, settings) })
  }
  return outputs
}

/** A sheet with a column for each language splits by itself, where it goes to a folder. */
function piecesOf(model: Model, job: Job, plan: Plan): [path: string, model: Model][] {
  const { split, to } = job.settings
  const whole: [string, Model][] = [[outputOf(job, plan), model]]
  if (to.kind === 'bilingual') {
    const pieces = splitByLanguage(model, job.settings)
    const fitsOneFile =
      pieces.length === 1 || (to.name === 'xliff' && !split) || plan.file === STDIO
    if (plan.file !== undefined && fitsOneFile) return whole
    if (plan.file !== undefined && new Set(model.members?.map(({ family }) => family)).size > 1)
      throw new OptionError(
        `Several families cannot be named after ${plan.file}. Name a folder with -o.`,
      )
    return pieces.map((piece) => [outputOfLanguage(job, plan, piece), piece.model])
  }
  if (!split && !(model.parts && plan.file === undefined && !holdsTranslations(to))) return whole

  const parts = splitParts(entriesOf(joinDocuments(model, job.settings)), job.settings)
  return Array.from(parts, ([part, entries]) => [
    outputOfPart(job, plan, part, [...parts.keys()]),
    { documents: [entries] },
  ])
}
