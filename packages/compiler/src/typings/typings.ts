import { type Compilation, compile } from '../compile/compile.ts'
import {
  type Dependencies,
  dependenciesOf,
  type FileEvent,
  isAffected,
} from '../files/dependencies.ts'
import { createDisk, type Disk } from '../files/disk.ts'
import { type FileSystem, ifPresent, isSystemError, orNothing } from '../files/file-system.ts'
import { displayPath } from '../files/paths.ts'
import { ask } from '../files/recording.ts'
import type { Config } from '../options/config.ts'
import { isProfileFile } from '../options/profiles.ts'
import { describeProblems, type Problem } from '../project/problems.ts'
import { fingerprintOf } from './fingerprint.ts'
import { openReceipts } from './receipts.ts'
import { createScope, type Scope } from './scope.ts'
import { createPlacer } from './tsconfig.ts'
import { createWriter, type Outcome } from './writer.ts'

export interface TypingsResult {
  outcomes: Outcome[]
  /** What to tell the user: a setting that the tsconfig lacks, or a write that failed. */
  notices: string[]
  /** The errors of sources, each of which keeps its last good declaration. */
  errors: Problem[]
}

/** Keeps the declarations of a project in step with its files, under one config. */
export interface Typings {
  readonly scope: Scope
  /** Brings declarations up to date, and removes those left behind: all, or those of the files in `only`. */
  sync(only?: { files: string[]; covers(file: string): boolean }): TypingsResult
  /** Writes the declaration of a file that a host has just compiled. */
  adopt(file: string, compilation: Compilation): TypingsResult
  /** What each declaration was made from. */
  dependencies(): Dependencies[]
  /** Brings up to date what these changes touch. */
  follow(events: FileEvent[]): TypingsResult
}

export function createTypings(fs: FileSystem, config: Config, dryRun = false): Typings {
  let scope = createScope(fs, config)
  let place = createPlacer(config.root)
  const writer = createWriter(fs, dryRun)
  const receipts = dryRun ? undefined : openReceipts(fs, config.root)
  const known = new Map<string, { path: string; dependencies: Dependencies; fingerprint: string }>()
  const said = new Set<string>()
  const exists = (file: string) => ifPresent(() => fs.statSync(file).isFile()) === true

  /** Runs a pass, and gathers what came of it. Each notice is given once. */
  const pass = (work: (result: TypingsResult) => void): TypingsResult => {
    const result: TypingsResult = { outcomes: [], notices: [], errors: [] }
    work(result)
    for (const outcome of result.outcomes)
      if (outcome.kind === 'failed') result.notices.push(outcome.message)
    result.notices = result.notices.filter((notice) => !said.has(notice) && said.add(notice))
    return result
  }

  const write = (file: string, compilation: Compilation, result: TypingsResult): void => {
    const options = scope.optionsFor(file)
    if (!options) return
    const { path, advice } = place(file, options)
    const inputs = compilation.declarationInputs
    const fingerprint = fingerprintOf(inputs, config)
    const last = known.get(file)
    const isCurrent = last?.fingerprint === fingerprint && last.path === path && exists(path)
    known.set(file, { path, dependencies: dependenciesOf(inputs), fingerprint })
    const errors = compilation.diagnostics.filter(({ severity }) => severity === 'error')
    if (errors.length > 0) {
      result.errors = result.errors.concat(describeProblems(errors, config, createDisk(fs)))
    } else if (!isCurrent) {
      const outcome = writer.write(path, compilation.declaration(path))
      if (outcome.kind !== 'failed' && outcome.kind !== 'foreign')
        receipts?.set(path, { questions: inputs.map(({ question }) => question), fingerprint })
      result.outcomes.push(outcome)
      result.notices.push(...advice)
    }
  }

  /** Whether an earlier run made the declaration from the same inputs, which spares compiling them. */
  const confirm = (file: string, disk: Disk, result: TypingsResult): boolean => {
    const options = scope.optionsFor(file)
    if (!options || known.has(file)) return false
    const { path, advice } = place(file, options)
    const receipt = receipts?.get(path)
    const inputs = orNothing(() => receipt?.questions.map((question) => ask(disk, question)))
    if (!receipt || !inputs || fingerprintOf(inputs, config) !== receipt.fingerprint) return false
    known.set(file, {
      path,
      dependencies: dependenciesOf(inputs),
      fingerprint: receipt.fingerprint,
    })
    result.outcomes.push({ kind: 'unchanged', path })
    result.notices.push(...advice)
    return true
  }

  const update = (file: string, disk: Disk, result: TypingsResult): void => {
    try {
      if (confirm(file, disk, result)) return
      const compilation = compile({ file }, config, disk)
      const isPartial = compilation.diagnostics.some(({ code }) => code === 'unknown-placeholder')
      if (isPartial && isProfileFile(disk, file, config.optionsFor(file))) return
      write(file, compilation, result)
    } catch (error) {
      // A build must not fail for a file that it may never import.
      if (!isSystemError(error)) throw error
      result.outcomes.push({
        kind: 'failed',
        path: file,
        message: `${displayPath(file)}: could not be read (${error.code}).`,
      })
    }
  }

  /** Whether the source is gone, or the options now put its declaration elsewhere. */
  const isLeftBehind = (source: string): boolean => {
    if (!exists(source)) return true
    const options = scope.optionsFor(source)
    return options !== undefined && exists(place(source, options).path)
  }

  return {
    get scope() {
      return scope
    },
    dependencies: () => Array.from(known.values(), ({ dependencies }) => dependencies),
    adopt: (file, compilation) => pass((result) => write(file, compilation, result)),

    sync: (only) =>
      pass((result) => {
        // A tsconfig or a .gitignore may have changed.
        scope = createScope(fs, config)
        place = createPlacer(config.root)
        const { sources, declarations } = scope.search()
        const disk = createDisk(fs)
        const files = only?.files ?? new Set([...sources, ...[...known.keys()].filter(exists)])
        for (const file of files) update(file, disk, result)

        const current = new Set([...files].map((file) => known.get(file)?.path))
        for (const path of declarations.filter((declaration) => !current.has(declaration))) {
          const source = writer.sourceOf(path)
          if (!source || (only && !only.covers(source))) continue
          const options = exists(source) ? scope.optionsFor(source) : undefined
          if (options && place(source, options).path === path) update(source, disk, result)
          else if (isLeftBehind(source)) result.outcomes.push(writer.remove(path))
        }
        receipts?.save()
      }),

    follow: (events) =>
      pass((result) => {
        const touched = new Set(events.map(({ file }) => file).filter((file) => scope.takes(file)))
        for (const [file, { dependencies }] of known) {
          if (events.some((event) => isAffected(dependencies, event))) touched.add(file)
        }
        const disk = createDisk(fs)
        for (const file of touched) {
          if (exists(file)) {
            update(file, disk, result)
          } else if (known.has(file)) {
            result.outcomes.push(writer.remove(known.get(file)!.path))
            known.delete(file)
          }
        }
      }),
  }
}
