import type { Problem } from './parts.ts'

/** Text taken from a pattern, which knows where each of its characters was written. */
export interface Excerpt {
  text: string
  offsetOf: (at: number) => number
}

export function slice({ text, offsetOf }: Excerpt, start: number, end: number): Excerpt {
  return { text: text.slice(start, end), offsetOf: (at) => offsetOf(start + at) }
}

/** Leaves the parsers at once. `parseMessage` turns it into data. */
export class Rejection extends Error {
  problem: Problem

  constructor(problem: Problem) {
    super(problem.message)
    this.problem = problem
  }
}

export function reject(excerpt: Excerpt, at: number, message: string): never {
  throw new Rejection({ code: 'invalid-message', message, at: excerpt.offsetOf(at) })
}

/** A user's text for a diagnostic: short, and on one line. */
export function cite(text: string, most = 40): string {
  return JSON.stringify(text.length > most ? `${text.slice(0, most)}…` : text)
}

/** Java's `String.trim`, which takes off control characters and no other white space than U+0020. */
export function trim(text: string): string {
  let end = text.length
  while (end > 0 && text[end - 1]! <= ' ') end--
  return text.slice(0, end).replace(/^[\0- ]+/, '')
}
