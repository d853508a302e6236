import { type Report, warningAt } from '@propkit/core'
import {
  type Branch,
  type EntriesInForce,
  inherit,
  leavesOf,
  loadEntries,
  type Tree,
} from '@propkit/core/settings'
import { entryOf } from '../emit/names.ts'
import type { Disk } from '../files/disk.ts'
import { withSlashes } from '../files/paths.ts'
import type { Config } from '../options/config.ts'
import type { FileOptions } from '../options/types.ts'
import { createOpen } from './open.ts'

/** The entries of a chain of files, in which each inherits from the next. Each has its own encoding. */
export function loadChain(
  files: string[],
  options: FileOptions,
  config: Config,
  disk: Disk,
  report: Report,
): EntriesInForce {
  const load = (path: string): EntriesInForce => {
    const file = withSlashes(path)
    const content = disk.read(path)
    if (!content) {
      report({
        code: 'file-not-found',
        severity: 'error',
        message: 'The file does not exist.',
        file,
        line: 1,
        column: 1,
      })
      return new Map()
    }
    const { encoding } = config.optionsFor(path)
    return loadEntries(
      { file, content },
      { ...options, encoding },
      createOpen(disk, config.repository, path),
      report,
    )
  }
  return files.toReversed().map(load).reduce(inherit)
}

/** A translation has the type of its base, so shaping must not make another kind of value of it. */
export function compareShapes(translation: Branch, base: Branch, report: Report): void {
  for (const [key, expected] of base.children) {
    const found = translation.children.get(key)
    if (found?.kind === 'branch' && expected.kind === 'branch')
      compareShapes(found, expected, report)
    else if (found && kindOf(found) !== kindOf(expected)) {
      const inBase = entryOf(expected)!.source.file
      const own = leavesOf(found).find(({ entry }) => entry.source.file !== inBase)
      const { source, start } = entryOf(own ?? found)!
      const message = `${JSON.stringify(key)} is ${kindOf(found)} here, but is typed as ${kindOf(expected)}, as in the base. Give it one form in both.`
      report(warningAt(source, start, 'shape-mismatch', message))
    }
  }
}

function kindOf(tree: Tree): string {
  if (tree.kind === 'leaf') return `a ${typeof tree.value}`
  return tree.kind === 'list' ? 'an array' : 'an object'
}
