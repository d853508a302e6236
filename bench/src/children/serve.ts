// Usage: serve [propkit]. Starts Vite's dev server in the working folder, and prints how long that took.
import { ok } from 'node:assert'
import { createServer } from 'vite'

const plugins = process.argv[2] ? [(await import('propkit/vite')).default()] : []
const server = await createServer({ plugins, logLevel: 'error', server: { port: 0 } })
const { resolvedUrls } = await server.listen()
ok((await fetch(resolvedUrls!.local[0]!)).ok)
console.log(performance.now())
process.exit()
