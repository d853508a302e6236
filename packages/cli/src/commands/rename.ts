import { resolve } from 'node:path'
import { encodingOption, Failure, STDIO } from '@propkit/io'
import type { Command } from 'commander'
import { editFamily, type FamilyEdit } from '../family/edit-family.ts'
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
      const changed = await editFamily({ path, key, encoding, config }, renaming(key, name))
      if (path === STDIO) return

      for (const file of changed) console.log(file)
      const mentions = listMentions(key, resolve(path), config)
      if (mentions.length > 0)
        console.log([`\nThese places still name ${JSON.stringify(key)}:`, ...mentions].join('\n'))
    })
}

/**
 * Files change in order, so a rename that was killed leaves the first ones with only the new name.
 * Such a family is finished. In any other, a file that has the new name stops the command.
 */
function renaming(key: string, name: string): FamilyEdit {
  let isBegun: boolean | undefined
  return (document, formsOf, { file }) => {
    const forms = formsOf(key)
    const [taken] = formsOf(name)
    if (forms.length > 0) isBegun ??= false
    else if (taken) isBegun ??= true

    const isRenamed = isBegun && forms.length === 0
    if (taken && !isRenamed) {
      const { line } = document.entries().find((entry) => entry.key === taken.key)!
      throw new Failure(
        `${file}:${line}: the key ${JSON.stringify(taken.key)} exists, so nothing was renamed`,
      )
    }
    for (const form of forms) document.rename(form.key, name + form.suffix)
  }
}
