import fs from 'node:fs'
import { resolve } from 'node:path'
import {
  createProject,
  type Project,
  textOf,
  type TypingsResult,
  unlessBroken,
  type Watcher,
  watchProject,
} from '@propkit/compiler'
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
  let watcher: Watcher | undefined
  // Like a dev server, it prunes nothing.
  const update = ({ include }: Watcher) =>
    unlessBroken(() => run(project, paths, folder, 'serve'))?.dependencies.forEach(include)
  const onChange = ({ errors, notices }: TypingsResult): void => {
    for (const notice of notices) console.error(notice)
    // The config's errors have no diagnostic, and `run` reports the others.
    for (const { heading } of errors.filter(({ diagnostic }) => !diagnostic)) console.error(heading)
    if (watcher) update(watcher)
  }
  const folders = paths.map((path) => findInputs(fs, path).folder)
  watcher = await watchProject(project, onChange, folders)
  update(watcher)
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
