import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { checkout, createApp } from '../support/app.ts'
import { propkit } from '../support/cli.ts'

// docs.test.ts builds and type-checks the guide's code.
test("the guide's command prints what it shows, and its files pass the check", () => {
  const guide = readFileSync(join(checkout, 'docs/spring-guide.md'), 'utf8')
  const blocks = guide.matchAll(/^```\w+\n((?:#|\/\/) (\S+)\n[^]*?)^```$/gm)
  const cwd = createApp(Object.fromEntries(Array.from(blocks, ([, text, name]) => [name, text])))
  const [, command, stdout] = /^\$ propkit (.*)\n([^]*?)^```$/m.exec(guide)
  expect(propkit(command.split(' '), { cwd })).toEqual({ status: 0, stdout, stderr: '' })
  expect(propkit(['check', '--strict'], { cwd })).toMatchObject({ status: 0 })
})
