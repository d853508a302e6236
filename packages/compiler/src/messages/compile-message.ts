import type { Entry, Report } from '@propkit/core'
import { reportProblem } from '@propkit/core/messages'
import { compileIcu } from './compile-icu.ts'
import { compileJava, compileSpring } from './compile-java.ts'

export type MessageSyntax = 'java' | 'spring' | 'icu'

export interface MessageOptions {
  syntax: MessageSyntax
  timeZone?: string
  /** The language of a message that is inherited from another, whose plural rules it keeps. */
  language?: string
}

export interface CompiledMessage {
  /** An arrow function in ES2020. Its free variables are `locale` and the runtime, `rt`. */
  code: string
  /** Its parameter list in TypeScript, without the parentheses. */
  parameters: string
}

/** Turns an entry's value into a function. One that does not parse returns its text as written. */
export function compileMessage(
  entry: Entry,
  { syntax, timeZone, language }: MessageOptions,
  report: Report,
): CompiledMessage {
  const compile = { java: compileJava, spring: compileSpring, icu: compileIcu }[syntax]
  const { code, parameters, problem } = compile(entry.value, timeZone, language)
  if (problem) reportProblem(entry, problem, report)
  return { code, parameters }
}
