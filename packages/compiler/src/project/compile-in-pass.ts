import { type Compilation, compile } from '../compile/compile.ts'
import { compileByShortcut } from '../compile/shortcut.ts'
import type { Target } from '../emit/target.ts'
import type { Disk } from '../files/disk.ts'
import type { Config } from '../options/config.ts'
import type { Request } from '../request.ts'
import type { Pass } from '../usage/reader.ts'

/** The chunks that their bases have compiled, each until the host asks for it. */
const waiting = new WeakMap<Pass, Map<string, Compilation>>()

/** Compiles a request in the quickest way that gives the same result. */
export function compileInPass(
  request: Request,
  config: Config,
  disk: Disk,
  target: Target,
  pass: Pass,
): Compilation {
  const chunks = waiting.get(pass) ?? new Map<string, Compilation>()
  waiting.set(pass, chunks)
  const keyOf = (tag: string | undefined) => [config.fingerprint, request.file, tag].join('\n')

  const ready = chunks.get(keyOf(request.chunk))
  chunks.delete(keyOf(request.chunk))
  return (
    ready ??
    compileByShortcut(request, config, disk, target) ??
    compile(request, config, disk, { onChunk: (tag, chunk) => chunks.set(keyOf(tag), chunk) })
  )
}
