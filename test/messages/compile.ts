import { printMessage } from '@propkit/compiler/messages'
import { parseMessage, runMessage } from '@propkit/core/messages'
import * as runtime from '@propkit/core/runtime'

/** The function that a module would hold for a message, and the one that runs it as it is. */
export function functionsOf(message, locale) {
  const compiled = printMessage(message)
  // Most messages of a big file are never called.
  let made
  const make = () => new Function('locale', 'rt', `return ${compiled.code}`)(locale, runtime)
  const format = (...args) => (made ??= make())(...args)
  return { ...compiled, format, run: (...args) => runMessage(message, args, locale) }
}

export function compile(pattern, { syntax = 'java', locale = 'en', timeZone = 'UTC' } = {}) {
  const message = parseMessage(pattern, syntax, { timeZone })
  return { ...message, ...functionsOf(message, locale) }
}
