import { join } from 'node:path'
import { expect, test } from 'vitest'
import { astroHost } from '../hosts/frameworks.ts'
import { hostSuite } from '../hosts/suite.ts'
import { describeWithToolbox } from '../hosts/toolbox.ts'
import { readFolder } from '../support/app.ts'
import { expectEditsToArrive, expectPage } from './astro-page.ts'
import { MISSPELLING, misspelling } from './example-page.ts'
import { createWorkbench } from './workbench.ts'

const bench = createWorkbench('astro')
const ADDRESS = '--host $HOST --port $PORT'

describeWithToolbox(
  'Astro',
  () => {
    hostSuite(astroHost(bench))

    test('type-checks, builds and serves the example', async () => {
      await bench.layOutExample()
      await bench.run('typecheck')
      await bench.run('build')
      await expectPage(await bench.serve('start', ADDRESS))
    })

    test('types a file among the pages, and makes no route of its declaration', async () => {
      await bench.layOutExample({
        'src/pages/texts.properties': 'title=Not a route',
        'src/pages/_typo.ts': misspelling('./texts.properties'),
        'tsconfig.json': JSON.stringify({
          extends: 'astro/tsconfigs/strict',
          compilerOptions: { rootDirs: ['.', '.astro/propkit'] },
        }),
      })
      await expect(bench.run('typecheck')).rejects.toThrow(MISSPELLING)
      expect(await bench.run('build')).not.toContain('properties.d')
      expect(Object.keys(readFolder(join(bench.root, 'dist'))).join()).not.toContain('texts')
    })

    test('shows an edit to a parent locale in dev mode', async () => {
      await bench.layOutExample()
      await expectEditsToArrive(await bench.serve('dev', ADDRESS), join(bench.root, 'src/i18n'))
    })
  },
  ['chromium'],
)
