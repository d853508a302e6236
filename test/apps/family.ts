import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'vite'
import { viteConfig } from '../hosts/bundlers.ts'
import { createApp } from '../support/app.ts'

/** Builds `m.properties` and its kin with Vite, and gives the module's exports. */
export async function importFamily(files, options) {
  const root = createApp({
    ...files,
    'main.js': `export * from './m.properties'\nexport { default } from './m.properties'`,
  })
  await build({ ...viteConfig(root, { dts: false, ...options }), build: { ssr: 'main.js' } })
  return import(pathToFileURL(join(root, 'dist/main.js')))
}
