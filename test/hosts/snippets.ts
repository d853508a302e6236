import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkout } from '../support/app.ts'

const page = readFileSync(join(checkout, 'docs/hosts.md'), 'utf8')

/** The code blocks of docs/hosts.md, each by the file name in its first line. */
export const snippets = Object.fromEntries(
  Array.from(
    page.matchAll(/^```\w+\n(?:(?:\/\/|#) (\S+)\n)?([^]*?)^```$/gm),
    ([, name = 'shell', code]) => [name, code],
  ),
)
