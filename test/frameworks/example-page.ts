import { appendFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { openPage } from '../support/browser.ts'
import { eventually, quietPeriod } from '../support/eventually.ts'
import { writeFiles } from '../support/temp.ts'

const textOf = (page, selector) => page.locator(selector).textContent({ timeout: 1000 })

/** A click before the page is hydrated does nothing, so it is repeated. Gives the seats booked. */
async function bookAndSwitchToGerman(page) {
  await eventually(async () => {
    await page.getByRole('button', { name: '+' }).click({ timeout: 1000 })
    return textOf(page, 'main output')
  }).not.toContain('2 seats')
  const [seats] = /\d+/.exec(await textOf(page, 'main output'))
  await page.getByRole('button', { name: 'Deutsch' }).click()
  await eventually(() => textOf(page, 'main output')).toBe(
    `Wien - Venezia: ${seats} Plätze gebucht`,
  )
  await eventually(() => textOf(page, 'html[lang=de] h1')).toBe('Willkommen an Bord, Ada!')
  return seats
}

/** Next.js, Nuxt and SvelteKit have the same page, which the server renders in the request's language. */
export async function expectPage(url) {
  const wishes = ['fr, de-AT;q=0.8', 'en-GB', 'de', ';'].map(async (header) => {
    const html = await (await fetch(url, { headers: { 'accept-language': header } })).text()
    return [/<html[^>]* lang="(.*?)"/, /Welcome|Willkommen/, /2 (seats|Plätze)/]
      .map((pattern) => pattern.exec(html).at(-1))
      .join(' ')
  })
  expect(await Promise.all(wishes)).toEqual([
    'de-AT Willkommen Plätze',
    'en-GB Welcome seats',
    'de Willkommen Plätze',
    'en Welcome seats',
  ])

  const page = await openPage('about:blank', { locale: 'en-US' })
  const complaints = []
  page.on('console', (message) => /hydrat/i.test(message.text()) && complaints.push(message.text()))
  page.on('pageerror', (error) => complaints.push(error.message))
  await page.goto(url)
  await eventually(() => textOf(page, 'h1 b')).toBe('Ada')
  const seats = await bookAndSwitchToGerman(page)
  expect(complaints).toEqual([])
  return { page, seats }
}

/** Edits a key that German inherits from the base file, and then gives German its own. */
export async function expectEditsToArrive(url, folder) {
  const { page, seats } = await expectPage(url)
  const expectRoute = (route) =>
    eventually(() => textOf(page, 'main output')).toBe(`${route}: ${seats} Plätze gebucht`)
  // A dev server misses an edit that comes before the page has subscribed to its lazy chunk.
  await quietPeriod()
  const base = readFileSync(join(folder, 'messages.properties'), 'utf8')
  writeFiles(folder, { 'messages.properties': `${base.replace('Venezia', 'Roma')}added = 1\n` })
  await expectRoute('Wien - Roma')
  await eventually(() => readFileSync(join(folder, 'messages.properties.d.ts'), 'utf8')).toContain(
    'added',
  )

  appendFileSync(join(folder, 'messages_de.properties'), 'route = Wien - Rom\n')
  await expectRoute('Wien - Rom')
}

/** Source that fails a type check exactly once where the file at `path` is typed, and not so otherwise. */
export const misspelling = (path) =>
  `import texts from '${path}'\nexport const text = texts.titel\n`

export const MISSPELLING = /Property 'titel' does not exist[^]*Did you mean 'title'/
