import type { Diagnostic } from '@propkit/core'

/** The diagnostics that `severity` governs. An error leaves no right value, so it stays an error. */
export const WARNING_CODES = [
  'byte-order-mark',
  'double-encoding',
  'duplicate-key',
  'empty-key',
  'encoding-fallback',
  'ignored-separator',
  'invalid-message',
  'missing-base',
  'missing-key',
  'placeholder-mismatch',
  'possible-secret',
  'reserved-key',
  'shape-mismatch',
  'unescaped-apostrophe',
  'unknown-key',
  'unknown-profile',
] as const

export type WarningCode = (typeof WARNING_CODES)[number]

/** A diagnostic as the `severity` option wants it, or undefined where that turns it off. */
export function applySeverity(
  diagnostic: Diagnostic,
  severity: Readonly<Record<string, string | undefined>> = {},
): Diagnostic | undefined {
  const wanted = diagnostic.severity === 'warning' && severity[diagnostic.code]
  if (wanted === 'off') return undefined
  return wanted === 'error' ? { ...diagnostic, severity: 'error' } : diagnostic
}
