import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { unzipSync } from 'fflate'
import { expect, onTestFinished } from 'vitest'
import { openPage } from '../support/browser.ts'

export const dist = join(import.meta.dirname, '../../packages/web/dist')

const PREFIX = '/any/path/'
const TYPES = {
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
}

/**
 * Opens the built page from a plain server, below a path, under a policy that allows only its own
 * origin. `requests` are all that the browser made, and `faults` its errors and policy violations.
 */
export async function openSite(hash = '', options = {}) {
  const server = createServer(({ url }, response) => {
    const file = join(dist, url.slice(PREFIX.length) || 'index.html')
    if (!url.startsWith(PREFIX) || !existsSync(file)) return response.writeHead(404).end()
    response.setHeader('content-type', TYPES[extname(file)])
    response.setHeader('content-security-policy', "default-src 'self'")
    response.end(readFileSync(file))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close())
  const root = `http://127.0.0.1:${server.address().port}${PREFIX}`

  const page = await openPage('about:blank', { locale: 'en-US', ...options })
  page.setDefaultTimeout(120_000)
  const requests = []
  const faults = []
  page.context().on('request', (request) => requests.push(request))
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
  await page.goto(root + hash)
  await page.getByRole('heading', { level: 1 }).waitFor()
  return { page, root, requests, faults, ...actionsOn(page) }
}

function actionsOn(page) {
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' })
  return {
    button,
    field: (name) => page.getByLabel(name, { exact: true }).filter({ visible: true }),
    editor: (name) => page.getByRole('textbox', { name, exact: true }),

    async go(name) {
      await page.getByRole('link', { name }).press('Enter')
      await page.locator('[aria-current]', { hasText: name }).waitFor()
    },

    async paste(text) {
      await page.getByRole('textbox', { name: 'Input' }).press('Control+A')
      await page.keyboard.insertText(text)
    },

    /** Drops `{ name: content }` on the page. */
    async drop(files) {
      const list = Object.entries(files).map(([name, content]) => [
        name,
        new Uint8Array(Buffer.from(content)),
      ])
      await page.evaluate(async (list) => {
        const dataTransfer = new DataTransfer()
        for (const [name, bytes] of list) dataTransfer.items.add(new File([bytes], name))
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }))
        await new Promise(requestAnimationFrame)
      }, list)
    },

    /** Drops files or folders of the disk, as a file manager does. */
    async dragFromDisk(files) {
      const session = await page.context().newCDPSession(page)
      const data = { items: [], files, dragOperationsMask: 1 }
      for (const type of ['dragEnter', 'dragOver', 'drop'])
        await session.send('Input.dispatchDragEvent', { type, x: 200, y: 400, data })
    },

    /** Gives paths on the disk to the picker that a button opens. */
    async pick(name, paths) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(name).click()])
      await chooser.setFiles(paths)
    },

    /** What a button downloads, as `{ name: bytes }`. A zip is unpacked. */
    async download(name) {
      const [download] = await Promise.all([page.waitForEvent('download'), button(name).click()])
      const [file, content] = [download.suggestedFilename(), readFileSync(await download.path())]
      return file.endsWith('.zip') ? unzip(content) : { [file]: content }
    },
  }
}

export const until = (read) => expect.poll(read, { timeout: 120_000 })

export function unzip(bytes) {
  const entries = Object.entries(unzipSync(bytes))
  return Object.fromEntries(entries.map(([name, content]) => [name, Buffer.from(content)]))
}
