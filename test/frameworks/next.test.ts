import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { hostSuite } from '../hosts/suite.ts'
import { describeWithToolbox } from '../hosts/toolbox.ts'
import { writeFiles } from '../support/temp.ts'
import { expectEditsToArrive, expectPage, MISSPELLING, misspelling } from './example-page.ts'
import { createWorkbench } from './workbench.ts'

const bench = createWorkbench('next')

const hostWith = (flag) => ({
  createApp: bench.layOut,
  async run(root, options = {}) {
    writeFiles(root, {
      'next.config.mjs': `import propkit from 'propkit/next'
        export default propkit(${JSON.stringify(options)})(async () => ({}))`,
      'app/value/route.js': `import value from '../../main.js'
        export const dynamic = 'force-static'
        export const GET = async () => Response.json(await value)`,
    })
    const output = await bench.run('build', flag)
    const body = readFileSync(join(root, '.next/server/app/value.body'), 'utf8')
    return { value: JSON.parse(body), warnings: [output] }
  },
})

describeWithToolbox(
  'Next.js',
  () => {
    describe.for(['--turbopack', '--webpack'])('%s', (flag) => {
      hostSuite(hostWith(flag))

      test('builds the example, with its type check, and serves server and client components', async () => {
        await bench.layOutExample({
          'pages/texts.properties': 'title=Not a route',
          'pages/legacy.tsx': `import { title } from './texts.properties'\nexport default () => title()`,
        })
        const routes = await bench.run('build', flag)
        expect(routes).toContain('/legacy')
        expect(routes).not.toContain('/texts')
        await expectPage(await bench.serve('start', '--hostname $HOST'))
      })

      test('shows an edit to a parent locale in dev mode', async () => {
        await bench.layOutExample()
        const url = await bench.serve('dev', `${flag} --hostname $HOST`)
        await expectEditsToArrive(url, join(bench.root, 'i18n'))
      })
    })

    test('fails its type check for a misspelt key', async () => {
      await bench.layOutExample({ 'typo.ts': misspelling('@/i18n/messages.properties') })
      await expect(bench.run('typecheck')).rejects.toThrow(MISSPELLING)
    })
  },
  ['chromium'],
)
