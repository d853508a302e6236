import { isTranslatable } from '@propkit/core/settings'
import type { CheckedFile } from './check-file.ts'

/** How much of one base a locale has in its own language. */
export interface Coverage {
  locale: string
  base: string
  total: number
  missing: string[]
}

/** `providers` are the locale's file and the parents that it inherits from. */
export function coverageOf(locale: string, base: CheckedFile, providers: CheckedFile[]): Coverage {
  const keys = [...base.messages]
    .filter(([, { entry }]) => isTranslatable(entry))
    .map(([key]) => key)
  const missing = keys.filter((key) => !providers.some(({ messages }) => messages.has(key)))
  return { locale, base: base.path, total: keys.length, missing }
}
