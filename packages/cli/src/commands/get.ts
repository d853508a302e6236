import type { Command } from 'commander'

export default function define(command: Command): void {
  command.description('Print the value of a key')
}
