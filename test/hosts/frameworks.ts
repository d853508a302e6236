import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { writeFiles } from '../support/temp.ts'

// Each framework as a host of the shared suite, on a workbench that has it installed.

export const nextHost = (bench, flag) => ({
  createApp: bench.layOut,
  forms: ['template'],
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

const textAt = async (url) => (await fetch(url)).text()

export const nuxtHost = (bench) => ({
  createApp: bench.layOut,
  async run(root, options = {}) {
    writeFiles(root, {
      'nuxt.config.js': `export default { modules: ['propkit/nuxt'], srcDir: 'app', serverDir: 'server', propkit: ${JSON.stringify(options)} }`,
      'app/app.vue': `<script setup>
        import main from '../main.js'
        const value = encodeURIComponent(JSON.stringify(await main))
        </script><template><pre :id="value" /></template>`,
      'server/api/value.js': `import main from '../../main.js'\nexport default defineEventHandler(() => main)`,
    })
    const output = await bench.run('build')
    const url = await bench.serve('start')
    const value = JSON.parse(await textAt(`${url}api/value`))
    // Vite builds the app, and Rollup the server's routes.
    const [, inApp] = /<pre id="(.*?)"/.exec(await textAt(url))
    expect(JSON.parse(decodeURIComponent(inApp.replaceAll('&#39;', "'")))).toEqual(value)
    return { value, warnings: [output] }
  },
})

export const astroHost = (bench) => ({
  createApp: bench.layOut,
  forms: ['template', 'glob'],
  async run(root, options = {}) {
    writeFiles(root, {
      'astro.config.js': `import propkit from 'propkit/astro'
        export default { integrations: [propkit(${JSON.stringify(options)})] }`,
      'src/pages/value.json.js': `import value from '../../main.js'
        export const GET = async () => Response.json(await value)`,
    })
    const output = await bench.run('build')
    const value = JSON.parse(readFileSync(join(root, 'dist/value.json'), 'utf8'))
    return { value, warnings: [output] }
  },
})
