// What passes between the page and its workers.

/** A file of the user's. It stays a `Blob` until it is edited, so that its encoding is kept. */
export interface InputFile {
  /** Empty for pasted text. */
  path: string
  content: Blob | string
}

export interface OutputFile {
  path: string
  content: Blob
}

/** A library's diagnostic, or any other failure, which then has no place. */
export interface Problem {
  severity: 'error' | 'warning'
  message: string
  code?: string
  file?: string
  line?: number
  column?: number
}

export interface Progress {
  step: 'reading' | 'converting' | 'checking' | 'comparing'
  file?: string
  /** From 0 to 1, where it is known. */
  share?: number
}

export type ReportProgress = (progress: Progress) => void

export interface Request {
  id: number
  task: string
  input: unknown
}

export type Reply = { id: number } & (
  | { progress: Progress }
  | { result: unknown }
  | { failure: Problem }
)
