// Usage: vite-app ENTRY [OPTIONS]. Builds the app in the working folder, with propkit where there
// are options for it, and prints the milliseconds that took.
import propkit from 'propkit/vite'
import { build } from 'vite'

const [input, options] = process.argv.slice(2)
const plugins = options ? [propkit(JSON.parse(options))] : []

const start = performance.now()
await build({
  configFile: false,
  logLevel: 'error',
  plugins,
  build: { rolldownOptions: { input, preserveEntrySignatures: 'strict' } },
})
console.log(performance.now() - start)
