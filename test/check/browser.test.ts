import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { createApp } from '../support/app.ts'
import { openPage } from '../support/browser.ts'
import { propkit } from '../support/cli.ts'
import { describeWith } from '../support/requirements.ts'
import { tempFolder } from '../support/temp.ts'

/** esbuild fails on any import of Node's, since a browser has none. */
async function bundle() {
  const root = createApp({ 'main.js': `export { check } from 'propkit/check'` })
  const { outputFiles } = await build({
    entryPoints: [`${root}/main.js`],
    bundle: true,
    platform: 'browser',
    globalName: 'propkit',
    write: false,
    logLevel: 'silent',
  })
  return outputFiles[0].text
}

test('propkit/check bundles for a browser', async () => {
  expect(await bundle()).toContain('duplicate-key')
})

describeWith(['chromium'], 'in a browser', () => {
  test('it finds what the command finds', async () => {
    const overrides = [
      { files: 'icu/**', messages: 'icu' },
      { files: 'application*', messages: false, dialect: 'spring', placeholders: true },
    ]
    const options = { messages: true, locales: true, overrides }
    const files = {
      'app.js': Buffer.from('m.review'),
      'application.properties': Buffer.from('a=${b}'),
      'i18n/m.properties': Buffer.from('review=By {0}\nbye=Bye\nok=OK'),
      'i18n/m_fr.properties': Buffer.from("review=L'été de {0}\nok=", 'latin1'),
      'icu/en/m.properties': Buffer.from('review={n, plural, other {#}}'),
      'icu/fr/m.properties': Buffer.from('review={n, plural, one {#}}'),
    }
    const cwd = tempFolder({ ...files, 'propkit.config.json': JSON.stringify(options) })
    const expected = JSON.parse(propkit(['check', '--unused', '--format=json'], { cwd }).stdout)
    expect(new Set(expected.map(({ code }) => code)).size).toBe(8)

    const page = await openPage('about:blank')
    await page.addScriptTag({ content: await bundle() })
    const { findings } = await page.evaluate(
      ([list, config]) => {
        const given = new Map(list.map(([name, bytes]) => [name, new Uint8Array(bytes)]))
        return window.propkit.check(given, { ...config, unused: true })
      },
      [Object.entries(files).map(([name, bytes]) => [name, [...bytes]]), options],
    )
    expect(findings).toEqual(expected)
  })
})
