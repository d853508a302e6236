import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Command } from 'commander'
import { Failure } from '@propkit/io'

const PACKAGE = '@propkit/convert'

const INSTALLERS = [
  ['pnpm-lock.yaml', 'pnpm add --save-dev'],
  ['yarn.lock', 'yarn add --dev'],
  ['bun.lock', 'bun add --dev'],
] as const

export default function define(command: Command): void {
  command
    .description(`Convert to and from other formats (needs ${PACKAGE})`)
    .argument('[arguments...]')
    .helpOption(false)
    .allowUnknownOption()
    .action(async () => {
      const program = findProgram()
      // It takes every argument as typed, `--help` and `--` too, and sets the exit code.
      process.argv.splice(1, process.argv.indexOf('convert', 2), program)
      await import(pathToFileURL(program).href)
    })
}

/** The project's own copy comes before one that is installed beside propkit. */
function findProgram(): string {
  for (const origin of [resolve('package.json'), import.meta.url]) {
    const require = createRequire(origin)
    try {
      const manifest = require.resolve(`${PACKAGE}/package.json`)
      return join(dirname(manifest), require(manifest).bin['propkit-convert'])
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error
    }
  }
  const install =
    INSTALLERS.find(([lockfile]) => existsSync(lockfile))?.[1] ?? 'npm install --save-dev'
  throw new Failure(
    `Converting needs the package ${PACKAGE}, which is not on npm. Make its tarball in a clone of propkit:\n\n` +
      '  npx -y pnpm@10 install && cd packages/convert && npm pack\n\n' +
      `Then run \`${install}\` here, with the path of that tarball.`,
  )
}
