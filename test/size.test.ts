import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { createApp } from './support/app.ts'

test('`parse` alone is at most 3 kB in a browser bundle, minified and gzipped', async () => {
  const root = createApp({ 'main.js': `export { parse } from 'propkit'` })
  const rolldownOptions = { input: `${root}/main.js`, preserveEntrySignatures: 'strict' }
  const { output } = await build({
    root,
    logLevel: 'error',
    build: { write: false, rolldownOptions },
  })
  expect(output[0].code).toContain('malformed-unicode-escape')
  expect(gzipSync(output[0].code, { level: 9 }).length).toBeLessThanOrEqual(3000)
})
