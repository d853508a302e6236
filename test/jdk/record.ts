// Stores what the JDK reads from each fixture, so that the tests on them run without Java.
import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { jdkLoadFiles } from './oracle.ts'

const folder = join(import.meta.dirname, '../fixtures')
const names = readdirSync(folder)
  .filter((name) => name.endsWith('.properties'))
  .sort()
const answers = jdkLoadFiles(names.map((name) => join(folder, name)))
const recorded = Object.fromEntries(names.map((name, i) => [name, answers[i]]))
writeFileSync(join(folder, 'jdk.json'), `${JSON.stringify(recorded, null, 2)}\n`)
