import { type Entry, warningAt } from '@propkit/core'
import {
  hasPlaceholder,
  type MessageSyntax,
  parseJava,
  parseMessage,
  type Problem,
  reportProblem,
  sourceOffsets,
  withoutSecret,
} from '@propkit/core/messages'
import { type StrayApostrophes, strayInIcu, strayInJava } from './apostrophes.ts'
import type { Find } from './finding.ts'
import { looseSignature, type Signature, signatureOf } from './signature.ts'

interface Reading {
  signature: Signature
  problem?: Problem
  stray?: StrayApostrophes
}

const NO_ARGUMENTS: Reading = { signature: { kinds: new Map(), shown: new Set() } }

/**
 * Reports what is wrong with a message, and gives its arguments. A fault that may hide some leaves
 * them unknown, so that one cause has one finding.
 */
export function checkMessage(
  entry: Entry,
  syntax: MessageSyntax | undefined,
  find: Find,
): Signature | undefined {
  const { signature, problem, stray } = read(entry.value, syntax)
  const keys = [entry.key]
  const passesInSpring = syntax === 'java' && !hasPlaceholder(entry.value)
  if (problem) {
    reportProblem(entry, problem, (diagnostic) => find({ ...diagnostic, keys, passesInSpring }))
    return undefined
  }
  if (!stray) return signature

  const [at] = sourceOffsets(entry, [stray.at])
  const replace = sourceOffsets(entry, stray.toDouble ?? []).map((start) => ({
    start,
    end: start,
    text: "'",
  }))
  const fix = stray.toDouble && { replace }
  const diagnostic = warningAt(
    entry.source,
    at!,
    'unescaped-apostrophe',
    withoutSecret(entry, stray.message),
  )
  find({ ...diagnostic, keys, fix, passesInSpring })
  return stray.hidesArgument ? undefined : signature
}

function read(pattern: string, syntax: MessageSyntax | undefined): Reading {
  if (!/['{]/.test(pattern) || (syntax === 'spring' && !hasPlaceholder(pattern)))
    return NO_ARGUMENTS
  if (!syntax) return { signature: looseSignature(pattern) }
  if (syntax !== 'java' && syntax !== 'spring') {
    const { parts, problem } = parseMessage(pattern, syntax)
    return {
      signature: signatureOf(parts),
      problem,
      stray: syntax === 'icu' ? strayInIcu(pattern) : undefined,
    }
  }
  const parsed = parseJava(pattern)
  return {
    signature: signatureOf(parsed.parts),
    problem: parsed.problem ?? droppedText(parsed.droppedFrom),
    stray: strayInJava(pattern, parsed),
  }
}

function droppedText(at: number | undefined): Problem | undefined {
  if (at === undefined) return undefined
  const message = "This { is never closed, so Java drops the rest. Add }, or write '{' for a brace."
  return { code: 'invalid-message', message, at }
}
