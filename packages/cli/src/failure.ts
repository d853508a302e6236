/** Ends a command with exit code 1 and this text. For a wrong call, use `command.error`. */
export class Failure extends Error {}

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  EISDIR: 'is a folder, not a file',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
}

/** What to print for an error that ended a command. Only a fault of propkit's shows its stack. */
export function explain(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (error instanceof Failure || error.name === 'ConfigError') return error.message
  const { code, path, syscall } = error as NodeJS.ErrnoException
  if (!syscall) return error.stack ?? error.message
  return path && code && CAUSES[code] ? `${path}: ${CAUSES[code]}` : error.message
}
