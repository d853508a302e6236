import { compileMessage } from '@propkit/compiler/messages'
import { createSource, readEntries } from '@propkit/core'
import * as runtime from '@propkit/core/runtime'

/** Compiles a pattern as the only value of a file, and makes the function that a module would hold. */
export function compile(pattern, { syntax = 'java', locale = 'en', timeZone = 'UTC' } = {}) {
  const escaped = pattern.replace(/[\\\n\r]|^[ \t\f]/g, (c) => ESCAPES[c] ?? `\\${c}`)
  const [entry] = readEntries(createSource(`k=${escaped}`), () => {})
  const diagnostics = []
  const compiled = compileMessage(entry, { syntax, timeZone }, (found) => diagnostics.push(found))
  const format = new Function('locale', 'rt', `return ${compiled.code}`)(locale, runtime)
  return { ...compiled, format, diagnostics }
}

const ESCAPES = { '\n': '\\n', '\r': '\\r' }
