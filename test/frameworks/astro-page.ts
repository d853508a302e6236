import { appendFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { openPage } from '../support/browser.ts'
import { eventually, quietPeriod } from '../support/eventually.ts'
import { writeFiles } from '../support/temp.ts'

const textOf = (page, selector) => page.locator(selector).textContent({ timeout: 1000 })

/** A click before the page is hydrated does nothing, so it is repeated. */
function switchToGerman(page, route) {
  return eventually(async () => {
    await page.getByRole('button', { name: 'Deutsch' }).click({ timeout: 1000 })
    return textOf(page, 'main output')
  }).toBe(`${route}: 2 Plätze gebucht`)
}

/** The build renders both locales, and the browser loads one. */
export async function expectPage(url) {
  const html = await (await fetch(url)).text()
  expect(html).toContain('Welcome aboard, Ada!')
  expect(html).toContain('Der Nachtzug: Wien - Venezia')
  const page = await openPage(url)
  await switchToGerman(page, 'Wien - Venezia')
  return page
}

/** Edits a key that German inherits from the base file, and then gives German its own. */
export async function expectEditsToArrive(url, folder) {
  const page = await expectPage(url)
  // A dev server misses an edit that comes before the page has subscribed to its lazy chunk.
  await quietPeriod()
  const base = readFileSync(join(folder, 'messages.properties'), 'utf8')
  writeFiles(folder, { 'messages.properties': `${base.replace('Venezia', 'Roma')}added = 1\n` })
  await eventually(() => textOf(page, 'p[lang=de]')).toBe('Der Nachtzug: Wien - Roma')
  await switchToGerman(page, 'Wien - Roma')
  await eventually(() => readFileSync(join(folder, 'messages.properties.d.ts'), 'utf8')).toContain(
    'added',
  )

  appendFileSync(join(folder, 'messages_de.properties'), 'route = Wien - Rom\n')
  await eventually(() => textOf(page, 'p[lang=de]')).toBe('Der Nachtzug: Wien - Rom')
}
