import type { TypingsResult } from '@propkit/compiler'

type Outcome = TypingsResult['outcomes'][number]

/** How many generated files met each fate. */
export function tally(
  outcomes: Outcome[],
): Record<'changed' | 'unchanged' | 'failed' | 'foreign', number> {
  const count = (...kinds: Outcome['kind'][]) =>
    outcomes.filter(({ kind }) => kinds.includes(kind)).length
  return {
    changed: count('created', 'updated', 'removed'),
    unchanged: count('unchanged'),
    failed: count('failed'),
    foreign: count('foreign'),
  }
}
