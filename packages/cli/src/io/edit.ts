import type { Diagnostic } from '@propkit/core'
import { parseDocument, type PropertiesDocument } from '@propkit/core/write'
import { type Input, stopOnError } from './input.ts'
import { writeBack } from './output.ts'

/** Saves an edit, unless the file would still hold an error after it. */
export function editFile(
  input: Input,
  edit: (document: PropertiesDocument) => void,
  ascii?: boolean,
): void {
  const document = parseDocument(input.bytes, { ...input, ascii })
  // Duplicates are for `propkit check` to report.
  const found = document.diagnostics.filter(({ code }) => code !== 'duplicate-key')
  // An edit can mend a malformed escape, but not the encoding.
  const mendable = ({ code }: Diagnostic) => code === 'malformed-unicode-escape'
  stopOnError(
    input,
    found.filter((diagnostic) => !mendable(diagnostic)),
  )
  edit(document)
  if (found.some(mendable) && document.diagnostics.some(mendable)) {
    stopOnError(input, found.filter(mendable))
  }
  writeBack(input, document.toBytes())
}
