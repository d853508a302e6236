import { createFramer, decode, type Diagnostic, formatDiagnostic } from '@propkit/core'
import type { Disk } from '../files/disk.ts'
import { displayPath } from '../files/paths.ts'
import type { Config } from '../options/config.ts'

/** A diagnostic, ready for a host or a terminal to show. */
export interface Problem {
  /** One line, which starts with `file:line:column`. */
  heading: string
  /** The line of the file, with a caret. */
  frame?: string
  /** Absent for a fault in the config. */
  diagnostic?: Diagnostic
}

export function describeProblems(diagnostics: Diagnostic[], config: Config, disk: Disk): Problem[] {
  const framers = new Map<string, ReturnType<typeof createFramer>>()
  return diagnostics.map((diagnostic) => {
    const file = diagnostic.file!
    if (!framers.has(file)) {
      const options = config.optionsFor(file)
      framers.set(
        file,
        createFramer(
          decode(disk.read(file) ?? '', options, () => {}),
          options,
        ),
      )
    }
    const heading = formatDiagnostic({ ...diagnostic, file: displayPath(file) })
    return { heading, frame: framers.get(file)!(diagnostic), diagnostic }
  })
}

export function textOf(problems: Problem[]): string {
  return problems.map(({ heading, frame }) => (frame ? `${heading}\n${frame}` : heading)).join('\n')
}
