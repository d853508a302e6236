import { resolve } from 'node:path'
import { encodingOption, Failure, STDIO } from '@propkit/io'
import type { Command } from 'commander'
import { editFamily } from '../family/edit-family.ts'
import { listMentions } from '../family/mentions.ts'
import { loadConfig } from '../io/config.ts'

export default function define(command: Command): void {
  command
    .description('Rename a key in a file and in all its translations')
    .argument('<file>', 'any .properties file of the family, or - for standard input and output')
    .argument('<old>', 'the key, without escapes')
    .argument('<new>', 'its new name')
    .addOption(encodingOption())
    .action(async (path: string, key: string, name: string, { encoding }: { encoding: string }) => {
      const config = loadConfig()
      const changed = await editFamily(
        { path, key, encoding, config },
        (document, formsOf, { file }) => {
          const [taken] = formsOf(name)
          if (taken) {
            const { line } = document.entries().find((entry) => entry.key === taken.key)!
            throw new Failure(
              `${file}:${line}: the key ${JSON.stringify(taken.key)} exists, so nothing was renamed`,
            )
          }
          for (const form of formsOf(key)) document.rename(form.key, name + form.suffix)
        },
      )
      if (path === STDIO) return

      for (const file of changed) console.log(file)
      const mentions = listMentions(key, resolve(path), config)
      if (mentions.length > 0)
        console.log([`\nThese places still name ${JSON.stringify(key)}:`, ...mentions].join('\n'))
    })
}
