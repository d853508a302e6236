// The least that a writer of declarations could do: read each file, and store it where it differs.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'

for (const path of readdirSync('src', { recursive: true, encoding: 'utf8' })) {
  if (!path.endsWith('.properties')) continue
  const content = readFileSync(`src/${path}`)
  const copy = `src/${path}.d.ts`
  if (!existsSync(copy) || !readFileSync(copy).equals(content)) writeFileSync(copy, content)
}
