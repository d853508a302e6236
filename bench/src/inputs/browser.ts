import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium, type Page } from 'playwright-core'

const executablePath = process.env.PATH?.split(delimiter)
  .map((folder) => join(folder, 'chromium'))
  .find((path) => existsSync(path))

/** What `work` makes of a page in the system's Chromium, or nothing where that is missing. */
export async function withPage<Result>(work: (page: Page) => Promise<Result[]>): Promise<Result[]> {
  if (!executablePath) {
    console.error('Some figures are left out, since `chromium` is not on the PATH.')
    return []
  }
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking']
  const browser = await chromium.launch({ executablePath, args })
  try {
    return await work(await browser.newPage())
  } finally {
    await browser.close()
  }
}
