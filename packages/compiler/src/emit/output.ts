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
  #text = ''
  #lineCount = 0
  readonly #marks: { line: number; column: number; length: number; entry: Entry }[] = []

  line(text: string): void {
    this.#text += `${text}\n`
    this.#lineCount++
  }

  /** A line on which `name` leads back to the key of `entry`. */
  named(before: string, name: string, after: string, entry: Entry | undefined): void {
    if (entry)
      this.#marks.push({ line: this.#lineCount, column: before.length, length: name.length, entry })
    this.line(before + name + after)
  }

  get text(): string {
    return this.#text
  }

  /** The map for this text, as stored at `path`. */
  map(path: string, contentOf?: (source: Source) => string): SourceMap {
    const sources: Source[] = []
    const lines: SourceMapSegment[][] = Array.from({ length: this.#lineCount }, () => [])
    for (const { line, column, length, entry } of this.#marks) {
      const { source } = entry
      if (!sources.includes(source)) sources.push(source)
      const index = sources.indexOf(source)
      const start = source.locate(entry.start)
      const end = source.locate(entry.keyEnd)
      lines[line] = [
        [column, index, start.line - 1, start.column - 1],
        [column + length, index, end.line - 1, end.column - 1],
      ]
    }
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
