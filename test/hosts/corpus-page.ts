import { once } from 'node:events'
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { expect, onTestFinished } from 'vitest'
import { jdkBundles } from '../jdk/oracle.ts'
import { openPage } from '../support/browser.ts'
import { corpusRoot } from '../support/corpus.ts'

// A check of a production build in Chromium, for any host. It needs `java`, `chromium` and `corpus`.

const FAMILY = join(corpusRoot, 'jenkins/core/src/main/resources/hudson')
const TAGS = ['ja', 'de-AT', 'pt-BR', 'zh-Hant', 'sr', 'sw']
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }

/** Copies a real family, whose base is `Messages.properties` and whose keys have dots, into a folder. */
export function copyCorpusFamily(folder) {
  for (const name of readdirSync(FAMILY).filter((found) => found.startsWith('Messages')))
    cpSync(join(FAMILY, name), join(folder, name))
}

let bundles

/** What `ResourceBundle` gives for each tag that is tried. */
export function jdkTexts() {
  bundles ??= jdkBundles(TAGS.map((tag) => [FAMILY, 'Messages', tag]))
  return Object.fromEntries(TAGS.map((tag, i) => [tag, bundles[i]]))
}

/**
 * Serves a built app, which must put the JSON of `await $load(lang)` into the element `#texts`,
 * where `lang` is from the page's query. Gives the page.
 */
export async function expectJdkTexts(dist) {
  const { url, sent } = await serveFolder(dist)
  const page = await openPage('about:blank')
  const texts = jdkTexts()
  const word = /[\p{sc=Katakana}]{4,}/u.exec(Object.values(texts.ja).join())[0]
  const escaped = [...word].map((letter) => `\\\\u${letter.charCodeAt(0).toString(16)}`).join('')
  const japanese = new RegExp(`${word}|${escaped}`, 'i')

  for (const tag of TAGS) {
    sent.length = 0
    await page.goto(`${url}?lang=${tag}`)
    const shown = await page.locator('#texts', { hasText: '{' }).textContent()
    expect(JSON.parse(shown), tag).toEqual(texts[tag])
    expect(japanese.test(sent.join()), `Japanese was fetched for ${tag}`).toBe(tag === 'ja')
  }
  return page
}

/** Serves a folder until the test ends. `sent` gets the text of each answer. */
async function serveFolder(folder) {
  const sent = []
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1')
    const file = join(folder, pathname === '/' ? 'index.html' : pathname)
    if (!existsSync(file)) return response.writeHead(404).end()
    sent.push(readFileSync(file, 'utf8'))
    const type = `${TYPES[extname(file)] ?? 'text/plain'}; charset=utf-8`
    response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' }).end(sent.at(-1))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return { url: `http://127.0.0.1:${server.address().port}/`, sent }
}
