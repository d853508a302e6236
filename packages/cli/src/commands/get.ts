import type { Command } from 'commander'
import { encodingOption, readInput } from '@propkit/io'
import { missingKey, readValues } from '../io/input.ts'

export default function define(command: Command): void {
  command
    .description('Print the value of a key, or all entries as JSON')
    .argument('<file>', 'a .properties file, or - for standard input')
    .argument('[key]', 'the key, without escapes')
    .addOption(encodingOption())
    .action(async (file: string, key: string | undefined, { encoding }: { encoding: string }) => {
      const input = await readInput(file, encoding)
      const values = readValues(input)
      if (key !== undefined && !values.has(key)) throw missingKey(input, key)
      process.stdout.write(`${key === undefined ? toJson(values) : values.get(key)}\n`)
    })
}

/** An object would put keys such as `404` first. */
function toJson(values: Map<string, string>): string {
  const members = Array.from(values, (pair) => pair.map((text) => JSON.stringify(text)).join(': '))
  return members.length > 0 ? `{\n  ${members.join(',\n  ')}\n}` : '{}'
}
