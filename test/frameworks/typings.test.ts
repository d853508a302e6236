import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readFolder } from '../support/app.ts'
import { propkit } from '../support/cli.ts'
import { tempFolder } from '../support/temp.ts'
import { tsconfig } from '../support/typescript.ts'

function declarationsAfterTypes(root) {
  const { status, stderr } = propkit(['types'], { cwd: root })
  expect(status).toBe(0)
  const paths = Object.keys(readFolder(root)).filter((path) => /properties.*\.ts$/.test(path))
  return { paths: paths.sort(), stderr }
}

test.for([
  ['next.config.ts', 'pages', 'public'],
  ['nuxt.config.ts', 'server/api', 'public'],
  ['src/app.html', 'src/routes', 'static'],
])('beside %s, a declaration is neither a route nor an asset', ([marker, routes, assets]) => {
  const root = tempFolder({
    'tsconfig.json': tsconfig({ allowArbitraryExtensions: true }),
    [`web/${marker}`]: '',
    [`web/${routes}/en.properties`]: 'a=1',
    [`web/${assets}/en.properties`]: 'a=1',
    'lib/static/en.properties': 'a=1',
  })
  expect(declarationsAfterTypes(root).paths).toEqual([
    'lib/static/en.d.properties.ts',
    `web/${routes}/en.properties.d.ts`,
  ])
})

test("a file among Astro's pages is typed elsewhere, with advice, until it is deleted", () => {
  const root = tempFolder({
    'astro.config.mjs': '',
    'tsconfig.json': tsconfig(),
    'src/pages/en.properties': 'a=1',
    'src/pages/_texts/en.properties': 'a=1',
  })
  const { paths, stderr } = declarationsAfterTypes(root)
  expect(paths).toEqual([
    '.astro/propkit/src/pages/en.properties.d.ts',
    'src/pages/_texts/en.properties.d.ts',
  ])
  expect(stderr).toContain('set "rootDirs": [".", ".astro/propkit"]')

  rmSync(join(root, 'src/pages/en.properties'))
  expect(declarationsAfterTypes(root).paths).toEqual(['src/pages/_texts/en.properties.d.ts'])
})
