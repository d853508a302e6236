import { createRequire } from 'node:module'
import type * as Parser from '@formatjs/icu-messageformat-parser'
import { MAX_NESTING } from '@propkit/core'
import { type Format, parseMessage, type Placeholder, type Problem } from '@propkit/core/messages'

/** A piece of an ICU message: text, or an argument. */
export type IcuPart = string | ({ name: string } & IcuFormat)

type Cases = [selector: string, parts: IcuPart[]][]

type IcuFormat =
  | Exclude<Format, { type: 'choice' }>
  | { type: 'icuNumber'; options?: Intl.NumberFormatOptions; offset?: number; scale?: number }
  | { type: 'select'; cases: Cases }
  | { type: 'plural'; cases: Cases; offset: number; ordinal: boolean }

export interface ParsedIcu {
  /** With a problem, the pattern as written. */
  parts: IcuPart[]
  problem?: Problem
}

const ADVICE: Record<string, string> = {
  EXPECT_ARGUMENT_CLOSING_BRACE: "This { is never closed. Add }, or write '{' for a brace.",
  EMPTY_ARGUMENT: "The argument has no name. Write {name}, or '{}' for braces.",
  MALFORMED_ARGUMENT: "An argument's name is one word. Write {name}, or '{' for a brace.",
  INVALID_ARGUMENT_TYPE: 'Use number, date, time, plural, selectordinal or select as the type.',
  MISSING_OTHER_CLAUSE: 'Add the case `other {…}`, which every plural and select needs.',
}

const TOO_DEEP = `The message is nested deeper than the limit of ${MAX_NESTING} levels.`

class Rejection extends Error {
  problem: Problem

  constructor(message: string, element: Parser.MessageFormatElement) {
    super(message)
    const code = message === TOO_DEEP ? 'limit-exceeded' : 'invalid-message'
    this.problem = { code, message, at: element.location!.start.offset }
  }
}

/** Loaded on first use, so that a project without ICU messages never pays for it. */
function loadParser(): typeof Parser {
  return createRequire(import.meta.url)('@formatjs/icu-messageformat-parser')
}

/** Reads a message of ICU's `MessageFormat`. Markup is text. */
export function parseIcu(pattern: string): ParsedIcu {
  if (!/['{]/.test(pattern)) return { parts: [pattern] }
  const parser = loadParser()
  try {
    const elements = parser.parse(pattern, { ignoreTag: true, captureLocation: true })
    return { parts: toParts(parser, elements, 0) }
  } catch (error) {
    return { parts: [pattern], problem: problemOf(error as Error) }
  }
}

function problemOf(error: Error & { location?: Parser.Location }): Problem {
  if (error instanceof Rejection) return error.problem
  const { message, location } = error
  if (/call stack/i.test(message)) return { code: 'limit-exceeded', message: TOO_DEEP, at: 0 }
  const reason = location ? message.toLowerCase().replaceAll('_', ' ') : message
  return {
    code: 'invalid-message',
    message: ADVICE[message] ?? `This is not an ICU message: ${reason.replace(/\.$/, '')}.`,
    at: location?.start.offset ?? 0,
  }
}

function toParts(
  parser: typeof Parser,
  elements: Parser.MessageFormatElement[],
  depth: number,
  plural?: Parser.PluralElement,
): IcuPart[] {
  return elements.map((element): IcuPart => {
    if (parser.isLiteralElement(element)) return element.value
    if (parser.isPoundElement(element))
      return { type: 'icuNumber', name: plural!.value, offset: plural!.offset || undefined }
    if (depth >= MAX_NESTING) throw new Rejection(TOO_DEEP, element)

    const name = element.value
    const casesOf = ({ options }: Parser.SelectElement | Parser.PluralElement, inner = plural) =>
      Object.entries(options).map(([selector, { value }]): Cases[number] => [
        selector,
        toParts(parser, value, depth + 1, inner),
      ])
    if (parser.isSelectElement(element)) return { type: 'select', name, cases: casesOf(element) }
    if (parser.isPluralElement(element)) {
      const cases = casesOf(element, element)
      const unknown = cases.find(([key]) => !/^(=.*|zero|one|two|few|many|other)$/.test(key))
      if (unknown) {
        const advice = 'Use zero, one, two, few, many, other, or a number as in =1.'
        throw new Rejection(`"${unknown[0]}" is not a plural category. ${advice}`, element)
      }
      const ordinal = element.pluralType === 'ordinal'
      return { type: 'plural', name, cases, offset: element.offset, ordinal }
    }
    if (parser.isNumberElement(element)) return { name, ...numberFormat(element) }
    if (parser.isDateElement(element)) return { name, ...dateFormat('date', element) }
    if (parser.isTimeElement(element)) return { name, ...dateFormat('time', element) }
    return { type: 'plain', name }
  })
}

function numberFormat(element: Parser.NumberElement): IcuFormat {
  const { style } = element
  if (!style) return { type: 'icuNumber' }
  if (style === 'integer') return { type: 'icuNumber', options: { maximumFractionDigits: 0 } }
  if (style === 'percent') return { type: 'icuNumber', options: { style } }
  if (typeof style === 'string') return javaFormat('number', style, element)
  const { scale, ...options } = style.parsedOptions as Intl.NumberFormatOptions & { scale?: number }
  assertUsable(() => new Intl.NumberFormat('en', options), element)
  return { type: 'icuNumber', options, scale }
}

function dateFormat(type: string, element: Parser.DateElement | Parser.TimeElement): IcuFormat {
  const { style } = element
  if (!style || typeof style === 'string') return javaFormat(type, style ?? '', element)
  assertUsable(() => new Intl.DateTimeFormat('en', style.parsedOptions), element)
  return { type: 'date', options: style.parsedOptions }
}

/** ICU took its named styles and its patterns from Java. */
function javaFormat(type: string, style: string, element: Parser.MessageFormatElement): IcuFormat {
  const { parts, problem } = parseMessage(`{0,${type},${style}}`)
  if (problem) throw new Rejection(problem.message, element)
  return parts[0] as Exclude<Placeholder, { type: 'choice' }>
}

/** A skeleton that `Intl` refuses would otherwise throw in the browser. */
function assertUsable(make: () => unknown, element: Parser.MessageFormatElement): void {
  try {
    make()
  } catch (error) {
    throw new Rejection(`Intl cannot use this skeleton: ${(error as Error).message}`, element)
  }
}
