import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { writeFiles } from '../support/temp.ts'
import { createFrameworkApp } from './install.ts'

/** The chunks of a production build of one module, the entry first. */
async function bundle(root, code) {
  writeFiles(root, { 'main.js': code })
  const { output } = await build({
    root,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      rolldownOptions: { input: join(root, 'main.js'), preserveEntrySignatures: 'strict' },
    },
  })
  return output.map(({ code }) => code)
}

const sizeOf = (code) => gzipSync(code, { level: 9 }).length

test('the React binding with rich text adds at most 2 kB to an app, gzipped', async () => {
  const root = createFrameworkApp('react')
  const react = `export { createElement } from 'react'\nexport { createRoot } from 'react-dom/client'`
  const [without] = await bundle(root, react)
  const [withBinding] = await bundle(root, `${react}\nexport * from 'propkit/react'`)
  expect(withBinding).toContain('mailto:')
  expect(sizeOf(withBinding) - sizeOf(without)).toBeLessThanOrEqual(2000)
})

test('only overlay ships a parser, and its own entry keeps that out of the first chunk', async () => {
  const [first, lazy] = await bundle(
    createFrameworkApp('react'),
    `export { createLocaleStore, toHtml, toParts, translator } from 'propkit'
     export const later = () => import('propkit/overlay')`,
  )
  expect(sizeOf(first)).toBeLessThan(3500)
  expect(lazy).toContain('selectordinal')
  expect(lazy).not.toMatch(/\b(eval|Function)\(/)
  expect(sizeOf(lazy)).toBeLessThan(24_000)
})
