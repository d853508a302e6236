import { displayPath } from '@propkit/compiler/files'
import type { Diagnostic } from '@propkit/core'
import { format } from '@propkit/core/write'
import { type Command, InvalidArgumentError, Option } from 'commander'
import { expandPaths } from '../io/expand-paths.ts'
import { explain, Failure } from '../failure.ts'
import { createEditableReader } from '../io/editable.ts'
import { encodingOption } from '../io/encoding-option.ts'
import { type Input, stopOnError } from '../io/input.ts'
import { differs, writeBack } from '../io/output.ts'

interface Flags {
  encoding: string
  separator: string
  check?: boolean
  sort?: boolean
  ascii?: boolean
  utf8?: boolean
}

export default function define(command: Command): void {
  command
    .description('Even out the style of files, without changing a value')
    .argument('[paths...]', 'files, folders or globs, or - for standard input and output')
    .option('--check', 'write nothing, and exit 1 if a file would change')
    .option('--sort', 'sort the keys, each with its comment')
    .option('--separator <text>', 'what goes between key and value', parseSeparator, '=')
    .option('--ascii', 'save as ASCII, with \\uXXXX for other characters')
    .addOption(
      new Option('--utf8', 'save as UTF-8, with characters for \\uXXXX').conflicts('ascii'),
    )
    .addOption(encodingOption())
    .action(async (paths: string[], flags: Flags) => {
      const piped = paths.includes('-')
      if (piped && paths.length > 1) command.error('error: - cannot be given with other paths')
      const files = piped ? paths : expandPaths(paths).map(displayPath)
      if (files.length === 0) throw new Failure(`${paths.join(' ') || '.'}: no .properties files`)
      const read = createEditableReader(flags.encoding)
      for (const file of files) {
        // One bad file does not hold up the others.
        try {
          formatFile(await read(file), flags)
        } catch (error) {
          console.error(explain(error))
          process.exitCode = 1
        }
      }
    })
}

function formatFile(input: Input, flags: Flags): void {
  const { check, separator, sort } = flags
  const convertTo = flags.ascii ? 'ascii' : flags.utf8 ? 'utf8' : undefined
  const diagnostics: Diagnostic[] = []
  const bytes = format(input.bytes, { ...input, separator, sort, convertTo }, (diagnostic) =>
    diagnostics.push(diagnostic),
  )
  stopOnError(input, diagnostics)
  if (!bytes) return
  // A wrong guess could not be undone after a conversion.
  if (convertTo && diagnostics.some(({ code }) => code === 'encoding-fallback')) {
    throw new Failure(
      `${input.file}: not converted, since its encoding is a guess. Name it with --encoding.`,
    )
  }

  if (!check) writeBack(input, bytes)
  if (!differs(input, bytes)) return
  if (check) process.exitCode = 1
  if (check || input.path !== '-') console.log(input.file)
}

function parseSeparator(text: string): string {
  if (/^ *[=:] *$/.test(text)) return text
  throw new InvalidArgumentError("Use = or :, with any spaces around it, such as ' = '.")
}
