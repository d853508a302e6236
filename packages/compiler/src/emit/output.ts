import { basename, dirname } from 'node:path'
import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec'
import type { Entry, Source } from '@propkit/core'
import { relativePath } from '../files/paths.ts'

export interface SourceMap {
  version: 3
  file: string
  sources: string[]
  sourcesContent?: string[]
  names: string[]
  mappings: string
}

/** Generated text, line by line, which remembers the entry that each name stands for. */
export class Output {
  readonly #lines: string[] = []
  // One of each per line. Objects for them would be most of what a build allocates.
  readonly #entries: (Entry | undefined)[] = []
  readonly #columns: number[] = []
  readonly #lengths: number[] = []

  line(text: string): void {
    this.named(text, '', '', undefined)
  }

  /** A line on which `name` leads back to the key of `entry`. */
  named(before: string, name: string, after: string, entry: Entry | undefined): void {
    this.#lines.push(before + name + after)
    this.#entries.push(entry)
    this.#columns.push(before.length)
    this.#lengths.push(name.length)
  }

  get text(): string {
    return this.#lines.concat('').join('\n')
  }

  /** The map for this text, as stored at `path`. */
  map(path: string, contentOf?: (source: Source) => string): SourceMap {
    const sources: Source[] = []
    const lines = this.#entries.map((entry, line): SourceMapSegment[] => {
      if (!entry) return []
      const { source } = entry
      let index = sources.indexOf(source)
      if (index < 0) index = sources.push(source) - 1
      const column = this.#columns[line]!
      const start = source.locate(entry.start)
      const end = source.locate(entry.keyEnd)
      return [
        [column, index, start.line - 1, start.column - 1],
        [column + this.#lengths[line]!, index, end.line - 1, end.column - 1],
      ]
    })
    return {
      version: 3,
      file: basename(path),
      sources: sources.map(({ file }) => relativePath(dirname(path), file!)),
      sourcesContent: contentOf && sources.map(contentOf),
      names: [],
      mappings: encode(lines),
    }
  }
}
