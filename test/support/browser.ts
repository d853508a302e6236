import { chromium } from 'playwright-core'
import { onTestFinished } from 'vitest'
import { findProgram } from './requirements.ts'

/** A page in the system's Chromium, which closes when the test ends. */
export async function openPage(url, options = {}) {
  const browser = await chromium.launch({
    executablePath: findProgram('chromium'),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
    ],
  })
  onTestFinished(() => browser.close())
  const page = await browser.newPage(options)
  await page.goto(url)
  return page
}
