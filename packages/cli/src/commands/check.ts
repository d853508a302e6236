import type { Command } from 'commander'

export default function define(command: Command): void {
  command.description('Find what would break in production')
}
