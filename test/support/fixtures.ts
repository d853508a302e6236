import { readFileSync } from 'node:fs'
import { join } from 'node:path'

export const fixturePath = (name) => join(import.meta.dirname, '../fixtures', name)

export const fixture = (name) => readFileSync(fixturePath(name))

/** What the JDK reads from each fixture, or null where it fails. `pnpm record` writes this. */
export const recorded = JSON.parse(fixture('jdk.json'))
