import type { MessageSyntax } from '@propkit/core/messages'
import type { FileOptions } from '../options/types.ts'

/** The syntax that the `messages` option names, if it is on. */
export function syntaxOf({ messages }: Pick<FileOptions, 'messages'>): MessageSyntax | undefined {
  return messages === true ? 'java' : messages || undefined
}
