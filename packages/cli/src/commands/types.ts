import type { Command } from 'commander'

export default function define(command: Command): void {
  command.description('Write a declaration for each .properties file')
}
