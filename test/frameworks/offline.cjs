// Next.js looks up new versions and advisories, and no variable turns that off.
const { fetch } = globalThis
globalThis.fetch = async (input, init) => {
  const { hostname } = new URL(input.url ?? input)
  if (['', '127.0.0.1', 'localhost'].includes(hostname)) return fetch(input, init)
  throw new TypeError(`The tests reach no other host, such as ${hostname}`)
}
