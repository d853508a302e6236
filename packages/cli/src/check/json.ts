import type { Finding } from '@propkit/compiler/check'
import { displayPath } from '@propkit/compiler/files'

export function toJson(findings: Finding[]): object[] {
  return findings.map(({ code, severity, message, file, line, column, keys }) => {
    return { code, severity, message, file: displayPath(file!), line, column, keys }
  })
}
