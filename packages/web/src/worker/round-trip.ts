import {
  type ExportOptions,
  exportTranslations,
  type FileUpdate,
  importTranslations,
  type ImportOptions,
} from '@propkit/convert'
import type { InputFile, OutputFile, Problem, ReportProgress } from './contract.ts'
import { collectInto } from './problems.ts'
import { blobOf, read, readAll } from './read.ts'

/** An added text has no `before`, and a removed one no `after`. */
export interface Change {
  key: string
  before?: string
  after?: string
}

export interface UpdatedFile extends OutputFile {
  isNew: boolean
  changes: Change[]
}

export async function sendOut(
  { files, options }: { files: InputFile[]; options: ExportOptions },
  report: ReportProgress,
): Promise<{ outputs: OutputFile[]; problems: Problem[] }> {
  const problems: Problem[] = []
  const contents = await readAll(files, report)
  report({ step: 'converting' })
  const onWarning = collectInto(problems)
  const exported = await exportTranslations(contents, { ...options, onWarning })
  const outputs = exported.map(({ name, content }) => ({ path: name, content: blobOf(content) }))
  return { outputs, problems }
}

/** Gives the files that change. Each returned file meets the family as those before it left it. */
export async function bringBack(
  asked: { files: InputFile[]; returned: InputFile[]; options: ImportOptions },
  report: ReportProgress,
): Promise<{ updated: UpdatedFile[]; keptCount: number; problems: Problem[] }> {
  const problems: Problem[] = []
  const contents = await readAll(asked.files, report)
  const updated = new Map<string, UpdatedFile>()
  let keptCount = 0
  for (const file of asked.returned) {
    report({ step: 'comparing', file: file.path })
    const options = { ...asked.options, file: file.path, onWarning: collectInto(problems) }
    for (const update of await importTranslations(await read(file), contents, options)) {
      const { path, content, kept } = update
      keptCount += kept.length
      const { isNew, changes } = updated.get(path) ?? { isNew: update.isNew, changes: [] }
      const all = [...changes, ...changesOf(update)]
      if (all.length === 0) continue
      contents[path] = content
      updated.set(path, { path, content: blobOf(content), isNew, changes: all })
    }
  }
  // That warning names a flag of the command, so the page has its own words for it.
  const others = problems.filter(({ code }) => code !== 'keys-kept')
  return { updated: [...updated.values()], keptCount, problems: others }
}

function changesOf({ changed, added, removed }: FileUpdate): Change[] {
  return [
    ...changed,
    ...added.map(({ key, value }) => ({ key, after: value })),
    ...removed.map(({ key, value }) => ({ key, before: value })),
  ]
}
