import type { Command } from 'commander'
import { editFile } from '../io/edit.ts'
import { createEditableReader } from '../io/editable.ts'
import { encodingOption } from '../io/encoding-option.ts'
import { missingKey } from '../io/input.ts'

export default function define(command: Command): void {
  command
    .description('Remove a key with its comment, and leave the rest of the file as it is')
    .argument('<file>', 'a .properties file, or - for standard input and output')
    .argument('<key>', 'the key, without escapes')
    .addOption(encodingOption())
    .action(async (file: string, key: string, { encoding }: { encoding: string }) => {
      const input = await createEditableReader(encoding)(file)
      editFile(input, (document) => {
        if (!document.delete(key)) throw missingKey(input, key)
      })
    })
}
