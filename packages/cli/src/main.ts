#!/usr/bin/env node
import { runCommand } from '@propkit/io'
import { Command } from 'commander'
import { version } from '../../../package.json' with { type: 'json' }

/** Each file's default export gives its command a description, arguments and an action. */
const commands: Record<string, () => Promise<{ default: (command: Command) => void }>> = {
  types: () => import('./commands/types.ts'),
  compile: () => import('./commands/compile.ts'),
  check: () => import('./commands/check.ts'),
  get: () => import('./commands/get.ts'),
  set: () => import('./commands/set.ts'),
  unset: () => import('./commands/unset.ts'),
  rename: () => import('./commands/rename.ts'),
  fmt: () => import('./commands/fmt.ts'),
  diff: () => import('./commands/diff.ts'),
  convert: () => import('./commands/convert.ts'),
}

const program = new Command('propkit')
  .description('Type, check, edit and convert Java .properties files.')
  .version(version)
  .enablePositionalOptions()
  .showHelpAfterError('Add --help to see the usage.')
  .exitOverride()

// Only the command that was named is loaded, so that a quick one starts quickly.
const all = Object.entries(commands)
const named = all.filter(([name]) => name === process.argv[2])
for (const [name, load] of named.length > 0 ? named : all) {
  const { default: define } = await load()
  define(program.command(name))
}

await runCommand(() => program.parseAsync())
