import { statSync } from 'node:fs'
import { basename, dirname, extname, join } from 'node:path'
import type { Format, Settings } from '../format.ts'
import { formatNamed, formatOfFile, namesWith } from '../formats.ts'
import { BASE_PART } from '../keys/parts.ts'
import { OptionError } from '../problems.ts'
import { resolveSettings } from '../settings.ts'
import { findInputs, type InputFile, nameInMessages, STDIO } from './inputs.ts'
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
export function planCall({ inputs, output, merge, split, options }: Call): Plan {
  const isFolder = (path: string) =>
    /[/\\]$/.test(path) || statSync(path, { throwIfNoEntry: false })?.isDirectory()
  const implied = output === undefined || isFolder(output) ? undefined : formatOfFile(output)
  const to = options.to
    ? formatNamed(options.to, 'writer')
    : implied && formatNamed(implied.name, 'writer')
  const files = findInputs(inputs, options.from && formatNamed(options.from, 'reader'), to)
  const isBatch = files.length > 1 || files[0]!.isFound
  const merges =
    merge || (files.length > 1 && !split && (output === STDIO ? to : implied)?.kind === 'sheet')

  const wantsFolder = split || (isBatch && !merges)
  const folder =
    output !== undefined && output !== STDIO && (isFolder(output) || (wantsFolder && !implied))
      ? output
      : undefined
  const file = folder === undefined ? (output ?? (wantsFolder ? undefined : STDIO)) : undefined
  if (file !== undefined && files.length > 1 && !merges) {
    throw new OptionError(
      `${files.length} inputs cannot go to one output. Name a folder with -o, or add --merge.`,
    )
  }
  if (file === STDIO && split) throw new OptionError('--split writes files. Name a folder with -o.')
  if (folder !== undefined && merges)
    throw new OptionError('--merge writes one file. Name it with -o.')
  if (file !== undefined && file !== STDIO && !to) {
    throw new OptionError(
      `The format of ${file} is unknown. Add --to with one of ${namesWith('writer')}.`,
    )
  }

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
    return { ...each, settings: { ...settings, split } }
  })
  return { jobs, merges, file, folder }
}

export function stemOf(path: string): string {
  return basename(path, extname(path))
}

export function outputOf({ path, name, settings }: Job, { file, folder }: Plan): string {
  const place = folder === undefined ? dirname(path) : join(folder, dirname(name))
  return file ?? join(place, withExtension(stemOf(name), settings.to))
}

/** `messages_de.properties` in a family, whose name an output file may give, and otherwise `de.json`. */
export function outputOfPart(job: Job, plan: Plan, part: string, parts: string[]): string {
  const { from, to } = job.settings
  const whole = outputOf(job, plan)
  const isBase = (name: string) => name.toLowerCase() === BASE_PART
  const isFamily =
    plan.file !== undefined ||
    (job.path !== STDIO &&
      (parts.some(isBase) || (from.kind === 'sheet' && to.name === 'properties')))
  if (!isFamily) return join(dirname(whole), withExtension(part, to))
  return isBase(part) ? whole : join(dirname(whole), `${stemOf(whole)}_${part}${extname(whole)}`)
}

function withExtension(stem: string, { extensions }: Format): string {
  return `${stem}.${extensions[0]}`
}
