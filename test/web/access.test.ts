import { join } from 'node:path'
import axe from 'axe-core'
import { expect, test } from 'vitest'
import { propkit } from '../support/cli.ts'
import { describeWith } from '../support/requirements.ts'
import { openSite } from './site.ts'

const SCREENS = {
  'a light desktop': { colorScheme: 'light', viewport: { width: 1280, height: 800 } },
  'a dark phone': { colorScheme: 'dark', viewport: { width: 360, height: 740 }, hasTouch: true },
}

describeWith(['chromium'], 'the page for everyone', () => {
  test.each(Object.keys(SCREENS))('fits %s, where axe-core finds no violation', async (screen) => {
    const { page, go, button, paste } = await openSite('', SCREENS[screen])
    await page.evaluate(axe.source)
    const expectSound = async () => {
      // To preload is to fetch the style sheet, which the page's policy forbids.
      const { violations } = await page.evaluate('axe.run({ preload: false })')
      expect(violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)])).toEqual([])
      const width = await page.evaluate(() => document.documentElement.scrollWidth)
      expect(width).toBe(SCREENS[screen].viewport.width)
    }

    await button('More options').click()
    await paste('# Twice\na=1\na=2')
    await button('line 3').waitFor()
    await expectSound()

    await go('Inspect')
    await page.getByRole('gridcell').filter({ hasText: 'Heure' }).click()
    await page.getByRole('list', { name: 'Problems' }).waitFor()
    await expectSound()

    await go('Round trip')
    await button('Try a sample').click()
    await button('Download 2 updated files').waitFor()
    await expectSound()
  })

  test('speaks the browser’s language, says who translated it, and keeps a choice', async () => {
    const { page, field, button } = await openSite('', { locale: 'de-CH' })
    await page.getByText('Von einem Sprachmodell übersetzt').waitFor()
    expect(await page.title()).toBe('Umwandeln · propkit')

    await field('Sprache').selectOption('en')
    await button('Dark theme').click()
    await page.reload()
    await page.getByRole('heading', { name: 'Convert any format' }).waitFor()
    const schemeOf = (root) => [root.lang, getComputedStyle(root).colorScheme]
    expect(await page.locator('html').evaluate(schemeOf)).toEqual(['en', 'dark'])
  })
})

test('the page’s own texts pass propkit check', () => {
  const cwd = join(import.meta.dirname, '../../packages/web')
  expect(propkit(['check', '--strict'], { cwd })).toMatchObject({ status: 0 })
})
