import { MAX_NESTING } from '../limits.ts'
import { cite, type Excerpt, reject, Rejection, slice, trim } from './excerpt.ts'
import { parseChoice } from './parse-choice.ts'
import { parseDatePattern } from './parse-date-pattern.ts'
import { parseNumberPattern } from './parse-number-pattern.ts'
import type { Format, ParsedMessage, Part, Placeholder } from './parts.ts'

/** The JDK refuses a higher one. */
const MAX_INDEX = 9999

type Findings = Omit<ParsedMessage, 'parts'>

/** Whether the author meant a pattern to take arguments, even if quotes now hide them. */
export function hasPlaceholder(pattern: string): boolean {
  return /\{\p{Nd}/u.test(pattern)
}

/** The grammar of `java.text.MessageFormat`. Never throws. */
export function parseMessage(pattern: string): ParsedMessage {
  const findings: Findings = { quotations: [] }
  const parts = partsOrText({ text: pattern, offsetOf: (at) => at }, 0, findings)
  return { parts, ...findings }
}

function partsOrText(pattern: Excerpt, depth: number, findings: Findings): Part[] {
  try {
    return readParts(pattern, depth, findings)
  } catch (error) {
    if (!(error instanceof Rejection)) throw error
    findings.problem ??= error.problem
    return [pattern.text]
  }
}

function readParts(pattern: Excerpt, depth: number, findings: Findings): Part[] {
  const { text, offsetOf } = pattern
  const parts: Part[] = []
  let literal = ''
  let copied = 0
  let open = -1
  const endQuotation = (close?: number): void => {
    const quoted = text.slice(open + 1, close)
    findings.quotations.push({
      open: offsetOf(open),
      close: close && offsetOf(close),
      text: quoted,
      depth,
    })
    open = -1
  }

  const special = /''?|\{/g
  for (let match; (match = special.exec(text));) {
    const { 0: token, index: at } = match
    if (token === '{' && open >= 0) continue
    literal += text.slice(copied, at)
    copied = special.lastIndex
    if (token === "''") literal += "'"
    else if (open >= 0) endQuotation(at)
    else if (token === "'") open = at
    else {
      const segments = splitPlaceholder(pattern, at)
      if (!segments) {
        findings.droppedFrom ??= offsetOf(at)
        copied = text.length
        break
      }
      if (literal) parts.push(literal)
      literal = ''
      parts.push(readPlaceholder(segments.fields, depth, findings))
      copied = special.lastIndex = segments.end
    }
  }
  if (open >= 0) endQuotation()
  literal += text.slice(copied)
  if (literal) parts.push(literal)
  return parts
}

/** The index, type and style of the placeholder at `start`. Nothing where Java drops it. */
function splitPlaceholder(
  pattern: Excerpt,
  start: number,
): { fields: Excerpt[]; end: number } | undefined {
  const { text } = pattern
  const fields: Excerpt[] = []
  let from = start + 1
  let braces = 0
  let quote = -1
  for (let at = from; at < text.length; at++) {
    const character = text[at]
    if (character === "'") quote = quote < 0 ? at : -1
    else if (quote >= 0) continue
    else if (character === ',' && fields.length < 2) {
      fields.push(slice(pattern, from, at))
      from = at + 1
    } else if (character === '{' && ++braces >= MAX_NESTING) {
      const message = `The message is nested deeper than the limit of ${MAX_NESTING} levels.`
      throw new Rejection({ code: 'limit-exceeded', message, at: pattern.offsetOf(at) })
    } else if (character === '}' && braces-- === 0) {
      return { fields: [...fields, slice(pattern, from, at)], end: at + 1 }
    }
  }
  if (braces > 0) return undefined
  return quote >= 0
    ? reject(pattern, quote, "This apostrophe quotes the placeholder's closing }. Write ''.")
    : reject(pattern, start, "This { is never closed. Add }, or write '{' for a brace.")
}

function readPlaceholder(fields: Excerpt[], depth: number, findings: Findings): Placeholder {
  const [name, type, style] = fields as [Excerpt, Excerpt?, Excerpt?]
  const index = readIndex(name)
  return { index, ...(type ? readFormat(type, style, depth, findings) : { type: 'plain' }) }
}

/** As `Integer.parseInt` reads it: a sign is allowed, and so are the digits of any script. */
function readIndex(name: Excerpt): number {
  const index = Number(name.text.replace(/(?![0-9])(?=[\0-\uFFFF])\p{Nd}/gu, asciiDigit))
  if (!/^[+-]?\p{Nd}+$/u.test(name.text) || !(index >= 0)) {
    const advice = /^\s*\d+\s*$/.test(name.text)
      ? 'Remove the white space.'
      : "Write {0}, {1} and so on, or '{' for a brace."
    reject(name, -1, `${cite(name.text)} is not an argument number. ${advice}`)
  }
  if (index > MAX_INDEX) reject(name, -1, `Java takes argument numbers up to ${MAX_INDEX}.`)
  return Math.abs(index)
}

/** Unicode has each script's digits in a row, from zero. */
function asciiDigit(digit: string): string {
  let value = 0
  while (/\p{Nd}/u.test(String.fromCharCode(digit.charCodeAt(0) - value - 1))) value++
  return `${value}`
}

function readFormat(
  type: Excerpt,
  style: Excerpt = slice(type, type.text.length, type.text.length),
  depth: number,
  findings: Findings,
): Format {
  const typeName = trim(type.text).toLowerCase()
  const styleName = trim(style.text).toLowerCase()
  switch (typeName) {
    case '':
      return { type: 'plain' }
    case 'number':
      if (styleName === 'integer' || styleName === 'percent' || styleName === 'currency')
        return { type: styleName }
      return styleName ? parseNumberPattern(style) : { type: 'number' }
    case 'date':
    case 'time':
      return /^(short|medium|long|full|)$/.test(styleName)
        ? { type: 'date', options: { [`${typeName}Style`]: styleName || 'medium' } }
        : { type: 'datePattern', fields: parseDatePattern(style) }
    case 'choice': {
      const { limits, branches, quotations } = parseChoice(style, depth + 1)
      for (const quotation of quotations) findings.quotations.push(quotation)
      // Java reads a branch as a pattern of its own only if it holds a brace, and only when chosen.
      const read = (branch: Excerpt): Part[] =>
        branch.text.includes('{') ? partsOrText(branch, depth + 2, findings) : [branch.text]
      return { type: 'choice', limits, branches: branches.map(read) }
    }
    default: {
      const advice = /^(plural|select|selectordinal)$/.test(typeName)
        ? "For ICU messages, set `messages: 'icu'`."
        : 'Use number, date, time or choice.'
      return reject(type, 0, `${cite(trim(type.text))} is not a format type in Java. ${advice}`)
    }
  }
}
