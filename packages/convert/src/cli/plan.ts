import { statSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import { nameInMessages, STDIO } from '@propkit/io'
import { type Format, holdsTranslations, type Settings } from '../format.ts'
import { formatNamed, formatOfFile, namesWith } from '../formats.ts'
import { isBasePart } from '../keys/parts.ts'
import { OptionError } from '../problems.ts'
import { resolveSettings } from '../settings.ts'
import { nameOfFamily, stemOf } from '../translations/families.ts'
import { findInputs, type InputFile } from './inputs.ts'
import type { Call } from './program.ts'

export interface Job extends InputFile {
  settings: Settings
}

export interface Plan {
  jobs: Job[]
  /** Whether all inputs go into one output. */
  merges: boolean
  /** The one output, or else the `folder` of the outputs. With neither, each goes beside its input. */
  file?: string
  folder?: string
}

/** Works out which files are read, in which formats, and where the results go. */
export function planCall(call: Call): Plan {
  const { inputs, output, split, update, replace, options } = call
  const implied = output === undefined || isFolder(output) ? undefined : formatOfFile(output)
  const name = options.to ?? implied?.name ?? (update ? 'properties' : undefined)
  const to = name === undefined ? undefined : formatNamed(name, 'writer')
  const files = findInputs(inputs, options.from && formatNamed(options.from, 'reader'), to)
  const { merges, file, folder } = placeOutputs(call, files, to)

  const jobs = files.map((each) => {
    if (each.path === STDIO && (merges || (file === undefined && !split))) {
      throw new OptionError(
        'Standard input has no name to give a file or a prefix. Convert it alone, to one output.',
      )
    }
    if (each.path !== STDIO && extname(each.path) && !options.from && !formatOfFile(each.path)) {
      throw new OptionError(
        `The format of ${each.path} is unknown. Add --from with one of ${namesWith('reader')}.`,
      )
    }
    const settings = resolveSettings({
      ...options,
      to: to?.name as Call['options']['to'],
      file: nameInMessages(each.path),
    })
    return { ...each, settings: { ...settings, split, update, replace } }
  })
  return { jobs, merges, file, folder }
}

function isFolder(path: string): boolean {
  return /[/\\]$/.test(path) || !!statSync(path, { throwIfNoEntry: false })?.isDirectory()
}

function placeOutputs(call: Call, files: InputFile[], to: Format | undefined): Omit<Plan, 'jobs'> {
  const { output, split, update } = call
  const isNamed = output !== undefined && output !== STDIO
  // `x.ods` is meant as a file, but `v1.2`, `conf.d` and `.cache` as folders.
  const namesFile =
    isNamed &&
    !isFolder(output) &&
    (!!formatOfFile(output) || /^\.[a-z]\w{2,4}$/i.test(extname(output)))
  const fillsSheet = !split && (namesFile || output === STDIO) && to?.kind === 'sheet'
  // A translation needs its base beside it, even where each language gets a file.
  const pairsUp =
    to?.kind === 'bilingual' &&
    files.every(
      ({ path }) => !holdsTranslations(formatOfFile(path) ?? formatNamed('properties', 'reader')),
    )
  const merges = !!call.merge || (files.length > 1 && (fillsSheet || pairsUp))
  const isBatch = files.length > 1 || files[0]!.isFound
  const wantsFolder = split || (isBatch && (!merges || pairsUp))

  const folder = isNamed && (isFolder(output) || (wantsFolder && !namesFile)) ? output : undefined
  const file = folder === undefined ? (output ?? (wantsFolder ? undefined : STDIO)) : undefined
  if (file !== undefined && file !== STDIO && !to) {
    throw new OptionError(
      `The format of ${file} is unknown. Add --to with one of ${namesWith('writer')}, or end a folder's name with a slash.`,
    )
  }
  if (file !== undefined && files.length > 1 && !merges) {
    throw new OptionError(
      `${files.length} inputs cannot go to one output. Name a folder with -o, or add --merge.`,
    )
  }
  if (file === STDIO && split) throw new OptionError('--split writes files. Name a folder with -o.')
  if (folder !== undefined && merges && !pairsUp)
    throw new OptionError('--merge writes one file. Name it with -o.')
  if (update && (file === STDIO || to?.name !== 'properties'))
    throw new OptionError(
      '--update and --replace edit .properties files. Name one, or its folder, with -o.',
    )
  return { merges, file, folder }
}

export function outputOf({ path, name, settings }: Job, { file, folder }: Plan): string {
  const place = folder === undefined ? dirname(path) : join(folder, dirname(name))
  return file ?? join(place, withExtension(stemOf(name), settings.to))
}

/** `messages_de.properties` in a family, whose name an output file may give, and otherwise `de.json`. */
export function outputOfPart(job: Job, plan: Plan, part: string, parts: string[]): string {
  const { to } = job.settings
  const whole = outputOf(job, plan)
  const isFamily = plan.file !== undefined || (job.path !== STDIO && parts.some(isBasePart))
  if (!isFamily) return join(dirname(whole), withExtension(part, to))
  return isBasePart(part)
    ? whole
    : join(dirname(whole), `${stemOf(whole)}_${part}${extname(whole)}`)
}

/** `messages_de.po`, after the output if that is a file, or else after the translation's own file. */
export function outputOfLanguage(
  job: Job,
  plan: Plan,
  piece: { path: string; locale?: string },
): string {
  const { file, folder, merges, jobs } = plan
  const name = nameOfFamily(piece.path)
  if (file !== undefined) {
    const suffix = piece.locale ? `_${piece.locale}` : ''
    return join(dirname(file), stemOf(file) + suffix + extname(piece.path))
  }
  if (!merges) return join(dirname(outputOf(job, plan)), name)
  if (folder === undefined) return piece.path
  // The piece lies where its family does, and the output mirrors that.
  const kin = jobs.find(({ path }) => dirname(path) === dirname(piece.path))
  return join(folder, dirname(kin?.name ?? ''), name)
}

function withExtension(stem: string, { extensions }: Format): string {
  return `${stem}.${extensions[0]}`
}
