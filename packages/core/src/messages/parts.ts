import type { NumberLayout } from '../runtime/number-pattern.ts'

/** A piece of a message: text, or an argument. */
export type Part = string | Placeholder

export type Placeholder = { index: number } & Format

/** How an argument is written. Each `type` is the name of the runtime helper that does it. */
export type Format =
  | { type: 'plain' | 'number' | 'integer' | 'percent' | 'currency' }
  | { type: 'numberPattern' | 'currencyPattern'; layout: NumberLayout }
  | { type: 'date'; options: Intl.DateTimeFormatOptions }
  | { type: 'datePattern'; fields: (string | DateField)[] }
  | { type: 'choice'; limits: number[]; branches: Part[][] }

/** A run of one letter in a `SimpleDateFormat` pattern. */
export interface DateField {
  type: 'dateNumber' | 'dateName' | 'weekNumber' | 'zoneOffset'
  letter: string
  width: number
}

export interface Problem {
  code: 'invalid-message' | 'limit-exceeded'
  message: string
  /** An offset in the pattern. */
  at: number
}

/** Text that an apostrophe quoted. The offsets are those of the apostrophes in the pattern. */
export interface Quotation {
  open: number
  /** Absent where the quotation runs to the end. */
  close?: number
  text: string
  /** How many times Java has already taken quotes out of this text: 0 outside a choice. */
  depth: number
}

export interface ParsedMessage {
  /** What Java rejects is here as written: the whole pattern, or one branch of a choice. */
  parts: Part[]
  /** The first thing that Java rejects. */
  problem?: Problem
  quotations: Quotation[]
  /** The offset of an unclosed `{{`, from which Java drops the text without complaint. */
  droppedFrom?: number
}
