import { expect, test } from 'vitest'
import { createApp } from '../support/app.ts'
import { tsconfig, typeErrors } from '../support/typescript.ts'
import { describeWithToolbox, linkTools } from './toolbox.ts'

/** The type that each host asks of a plugin. The frameworks' examples check their own. */
const wanted = {
  bun: `import('bun').BunPlugin`,
  esbuild: `import('esbuild').Plugin`,
  rolldown: `import('rolldown').Plugin`,
  rollup: `import('rollup').Plugin`,
  rsbuild: `import('@rsbuild/core').RsbuildPlugin`,
  rspack: `import('@rspack/core').RspackPluginInstance`,
  vite: `import('vite').Plugin`,
  webpack: `import('webpack').WebpackPluginInstance`,
}

const uses = (importOf) =>
  Object.entries(wanted)
    .map(
      ([name, type]) => `${importOf(name)}
        export const for_${name}: ${type} = ${name}({ nested: true })
        // @ts-expect-error
        ${name}({ nested: 1 })`,
    )
    .join('\n')

describeWithToolbox('the types of the entries', () => {
  test("fit each host's own, from ESM and from CommonJS", async () => {
    const root = createApp(
      {
        'tsconfig.json': tsconfig({ module: 'nodenext', skipLibCheck: true, types: ['bun-types'] }),
        'config.mts': uses((name) => `import ${name} from 'propkit/${name}'`),
        'config.cts': uses((name) => `import ${name} = require('propkit/${name}')`),
      },
      ['esbuild', 'rolldown', 'rollup', 'vite', 'webpack'],
    )
    await linkTools(root, ['@rsbuild/core', '@rspack/core', 'bun-types'])
    expect(await typeErrors(root, { version: 6 })).toEqual([])
  })
})
