import fs from 'node:fs'
import { resolve } from 'node:path'
import { createProject, type Project, textOf, unlessBroken, watchProject } from '@propkit/compiler'
import { displayPath } from '@propkit/compiler/files'
import { compileToFolder, findInputs, type OutputResult } from '@propkit/compiler/output'
import { Failure } from '@propkit/io'
import type { Command } from 'commander'
import { expandPaths } from '../io/expand-paths.ts'

export default function define(command: Command): void {
  command
    .description('Write each .properties file as a module and its types, for hosts without plugins')
    .argument('[paths...]', 'files, folders or globs (default: the working folder)')
    .requiredOption('-o, --output <folder>', 'where m.properties becomes m.js and m.d.ts')
    .option('--watch', 'keep the folder up to date')
    .action(async (named: string[], { output, watch }: { output: string; watch?: boolean }) => {
      const paths = named.length > 0 ? named : ['.']
      // The declarations belong in the output, not beside the sources.
      const project = createProject(process.cwd(), { dts: false })
      const hasInputs = expandPaths(paths).some(project.config().handles)
      if (watch) return follow(project, paths, resolve(output))

      const result = run(project, paths, resolve(output), 'build')
      if (!hasInputs) throw new Failure(`${paths.join(' ')}: no .properties file to compile`)
      const count = (...kinds: string[]) =>
        result.outcomes.filter(({ kind }) => kinds.includes(kind)).length
      console.error(
        `${count('created', 'updated', 'removed')} changed, ${count('unchanged')} up to date.`,
      )
      if (result.errors.length + count('failed', 'foreign') > 0) process.exitCode = 1
    })
}

function run(project: Project, paths: string[], folder: string, purpose: 'build' | 'serve') {
  const inputs = paths.flatMap((path) => findInputs(fs, path).inputs)
  const result = compileToFolder(fs, project, { inputs, folder, purpose })
  print(result)
  return result
}

async function follow(project: Project, paths: string[], folder: string): Promise<void> {
  const update = (): void => {
    const result = unlessBroken(() => run(project, paths, folder, 'serve'))
    const folders = new Set(paths.map((path) => findInputs(fs, path).folder))
    watcher.include({ files: new Set(), missing: new Set(), folders })
    result?.dependencies.forEach(watcher.include)
  }
  let isStarted = false
  const watcher = await watchProject(project, ({ errors, notices }, events) => {
    for (const notice of notices) console.error(notice)
    // The others are those of files, which `run` reports.
    for (const { heading } of errors.filter(({ diagnostic }) => !diagnostic)) console.error(heading)
    if (isStarted && events.length > 0) update()
  })
  isStarted = true
  update()
  console.error('Watching for changes.')
}

function print({ outcomes, warnings, errors }: OutputResult): void {
  for (const outcome of outcomes) {
    const path = displayPath(outcome.path)
    if (outcome.kind === 'failed') console.error(outcome.message)
    else if (outcome.kind === 'foreign')
      console.error(
        `${path}: left as it is, since propkit did not write it. Choose another folder.`,
      )
    else if (outcome.kind !== 'unchanged')
      console.log(`${outcome.kind === 'removed' ? 'removed' : 'wrote'} ${path}`)
  }
  if (warnings.length + errors.length > 0) console.error(textOf([...warnings, ...errors]))
}
