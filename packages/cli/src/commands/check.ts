import fs from 'node:fs'
import { resolve } from 'node:path'
import { type Config, createConfigLoader, createDisk, type Disk } from '@propkit/compiler'
import { check, fixFile, type PlacedFinding, toReported } from '@propkit/compiler/check'
import { displayPath } from '@propkit/compiler/files'
import { type Command, Option } from 'commander'
import { toSarif } from '../check/sarif.ts'
import { toText } from '../check/text.ts'
import { Failure } from '../failure.ts'
import { expandPaths } from '../io/expand-paths.ts'
import { readInput } from '../io/input.ts'
import { writeBack } from '../io/output.ts'

interface Flags {
  format: 'text' | 'json' | 'sarif'
  messages?: true | string
  locales?: boolean
  fix?: boolean
  strict?: boolean
  all?: boolean
}

const SYNTAXES = ['java', 'spring', 'icu'] as const

export default function define(command: Command): void {
  command
    .description('Find what would break in production')
    .argument('[paths...]', "files, folders, globs, or - (default: the project's files)")
    .addOption(
      new Option('--format <format>', 'how to print the findings')
        .choices(['text', 'json', 'sarif'])
        .default('text'),
    )
    .option('--messages [syntax]', 'check values as messages: java (the default), spring or icu')
    .option('--locales', 'compare each translation with its base')
    .option('--fix', 'make the repairs that cannot change the intended text')
    .option('--strict', 'exit 1 for any warning')
    .option('--all', 'list every finding, however many of a kind a file has')
    .action(async (given: string[], flags: Flags) => {
      // In `--messages src`, what follows the flag is a path.
      const isPath = typeof flags.messages === 'string' && !syntaxNamed(flags.messages)
      if (
        isPath &&
        /^\w+$/.test(String(flags.messages)) &&
        !fs.existsSync(String(flags.messages))
      ) {
        command.error(`error: --messages takes one of ${SYNTAXES.join(', ')}`)
      }
      const paths = isPath ? [...given, flags.messages as string] : given
      if (flags.fix && paths.includes('-')) command.error('error: --fix needs files, not -')

      const config = withFlags(createConfigLoader(fs, process.cwd()).current(), flags)
      const files = selectFiles(paths, config)
      const disk = paths.includes('-')
        ? withInput((await readInput('-', 'auto')).bytes)
        : createDisk(fs)
      let result = check(files, config, disk)
      if (flags.fix && (await applyFixes(result.findings, config)))
        result = check(files, config, disk)

      const { findings } = result
      const strictly = (finding: PlacedFinding): PlacedFinding => ({ ...finding, fails: true })
      const weighed = flags.strict ? findings.map(strictly) : findings
      if (flags.format === 'text') {
        const context = { config, disk, fileCount: files.length, all: flags.all }
        console.log(toText({ ...result, findings: weighed }, context))
      } else {
        const reported = weighed.map((finding) => toReported(finding, displayPath))
        console.log(JSON.stringify(flags.format === 'json' ? reported : toSarif(reported), null, 2))
      }
      if (weighed.some(({ fails }) => fails)) process.exitCode = 1
    })
}

function syntaxNamed(name: unknown): (typeof SYNTAXES)[number] | undefined {
  return SYNTAXES.find((syntax) => syntax === name)
}

/** A bare `--messages` keeps the syntax that the config gives a file. */
function withFlags(config: Config, { messages, locales }: Flags): Config {
  return {
    ...config,
    optionsFor(file) {
      const options = config.optionsFor(file)
      return {
        ...options,
        messages: syntaxNamed(messages) ?? (options.messages || messages !== undefined),
        locales: locales ?? options.locales,
      }
    },
  }
}

const standardInput = (): string => resolve('<stdin>')

function withInput(input: Uint8Array): Disk {
  const disk = createDisk(fs)
  return { ...disk, read: (file) => (file === standardInput() ? input : disk.read(file)) }
}

/** A file that is named is checked whatever the config's `include` and `exclude` say. */
function selectFiles(paths: string[], config: Config): string[] {
  const select = (path: string): string[] => {
    if (path === '-') return [standardInput()]
    const found = expandPaths([path])
    const files = found.filter((file) => file === resolve(path) || config.handles(file))
    if (files.length === 0 && paths.length > 0) {
      const reason = found.length > 0 ? 'the config leaves out every' : 'there is no'
      throw new Failure(`${path}: ${reason} .properties file here`)
    }
    return files
  }
  const folders = config.folders.filter((folder) => fs.existsSync(folder))
  return [...new Set((paths.length > 0 ? paths : folders).flatMap(select))]
}

/** Gives whether there was anything to repair. */
async function applyFixes(findings: PlacedFinding[], config: Config): Promise<boolean> {
  const byFile = new Map<string, PlacedFinding[]>()
  for (const finding of findings.filter(({ fix }) => fix)) {
    if (!byFile.get(finding.file!)?.push(finding)) byFile.set(finding.file!, [finding])
  }
  for (const [file, own] of byFile) {
    const input = await readInput(displayPath(file), config.optionsFor(file).encoding ?? 'auto')
    writeBack(input, fixFile(input.bytes, own, input.encoding))
    console.error(`fixed ${own.length} in ${displayPath(file)}`)
  }
  return byFile.size > 0
}
