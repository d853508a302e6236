import { createFramer, decode, formatDiagnostic, positionOf, PropertiesError } from '@propkit/core'
import { isSecret } from '@propkit/core/settings'
import { OptionError } from '../problems.ts'

/** Ends the command with exit code 1 and this text. */
export class Failure extends Error {}

/** What to print for an error. Only a fault of propkit's shows its stack. */
export function explain(error: unknown, frame?: string): string {
  if (!(error instanceof Error)) return String(error)
  if (error instanceof OptionError) return `error: ${error.message}`
  if (error instanceof Failure) return error.message
  if (error instanceof PropertiesError) {
    const message = error.message.slice(`${positionOf(error)}: `.length)
    return formatDiagnostic({ ...error, message }, frame)
  }
  const { path, syscall } = error as NodeJS.ErrnoException
  if (!syscall) return error.stack ?? error.message
  return path
    ? `${path}: ${/^\w+: ([^,]+)/.exec(error.message)?.[1] ?? error.message}`
    : error.message
}

/** The line of `content` that an error is about, with a caret, unless it may hold a credential. */
export function frameOf(
  error: PropertiesError,
  content: Uint8Array,
  encoding?: string,
): string | undefined {
  const source = decode(content, { encoding }, () => {})
  const line = source.text.split(/\r\n?|\n/, error.line).at(-1) ?? ''
  // The framer knows a credential only in the syntax of .properties.
  const hasSecret = line.split(/[^\w.-]+/).some((word) => isSecret(word, 'x'))
  return hasSecret || line.includes('\0') || !line.trim() ? undefined : createFramer(source)(error)
}
