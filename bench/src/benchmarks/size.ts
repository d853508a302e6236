import { deepStrictEqual } from 'node:assert'
import { gzipSync } from 'node:zlib'
import type { Figure } from '../figure.ts'
import { bundle, importCode } from '../inputs/bundle.ts'
import { createApp } from '../inputs/places.ts'

export async function size(): Promise<Figure[]> {
  const root = createApp(
    {
      'propkit.js': `export { parse } from 'propkit'`,
      'peer.js': `export { getProperties as parse } from 'properties-file'`,
    },
    ['properties-file'],
  )
  const sizeOf = async (entry: string): Promise<number> => {
    const code = await bundle(root, entry)
    const { parse } = await importCode<{ parse(text: string): object }>(code)
    deepStrictEqual({ ...parse('a = caf\\u00e9') }, { a: 'café' })
    return gzipSync(code, { level: 9 }).length
  }
  return [
    {
      work: '`parse` alone',
      unit: 'bytes',
      cost: await sizeOf('propkit.js'),
      peer: { name: 'properties-file', cost: await sizeOf('peer.js') },
      limit: 3000,
    },
  ]
}
