import { encodingOption } from '@propkit/io'
import type { Command } from 'commander'
import { editFiles } from '../io/edit.ts'
import { createOpener } from '../io/editable.ts'
import { missingKey } from '../io/input.ts'

export default function define(command: Command): void {
  command
    .description('Remove a key with its comment, and leave the rest of the file as it is')
    .argument('<file>', 'a .properties file, or - for standard input and output')
    .argument('<key>', 'the key, without escapes')
    .addOption(encodingOption())
    .action(async (file: string, key: string, { encoding }: { encoding: string }) => {
      await editFiles([createOpener(encoding)(file)], (document, input) => {
        if (!document.delete(key)) throw missingKey(input, key)
      })
    })
}
