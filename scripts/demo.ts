// Builds the Rollup example, and shows what goes in and what comes out.
import { execSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'

const cwd = join(import.meta.dirname, '../examples/rollup')
const read = (path: string) => readFileSync(join(cwd, path), 'utf8')
const run = (script: string) => execSync(`pnpm --silent ${script}`, { cwd, encoding: 'utf8' })

function show(title: string, text: string): void {
  console.log(`\n── ${title} ${'─'.repeat(70 - title.length)}\n\n${text.trim()}`)
}

run('build')
show('examples/rollup/src/en.properties', read('src/en.properties'))
show('src/main.js', read('src/main.js'))
show('What the bundle prints', run('start'))
show(
  'src/en.properties.d.ts, generated',
  read('src/en.properties.d.ts').replace(/base64,.*/, 'base64,…'),
)
