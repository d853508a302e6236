import type { Command } from 'commander'

export default function define(command: Command): void {
  command.description('Set the value of a key')
}
