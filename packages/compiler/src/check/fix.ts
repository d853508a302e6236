import { repair } from '@propkit/core/write'
import type { Finding } from './finding.ts'

/** The bytes of a file with the repairs of its findings made, and every other byte as it was. */
export function fixFile(
  content: Uint8Array,
  findings: Finding[],
  encoding: string | undefined,
): Uint8Array {
  const fixes = findings.flatMap(({ fix }) => fix ?? [])
  const repairs = {
    replace: fixes.flatMap(({ replace = [] }) => replace),
    remove: fixes.flatMap(({ remove = [] }) => remove),
    dropBom: fixes.some(({ dropBom }) => dropBom),
  }
  return repair(content, repairs, { encoding })
}
