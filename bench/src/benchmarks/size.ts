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
      'overlay.js': `
        import { overlay } from 'propkit/overlay'
        export const format = (text, args) =>
          overlay({}, { text }, { locale: 'en', syntax: 'icu' }).text(args)`,
      'formatter.js': `
        import { IntlMessageFormat } from 'intl-messageformat'
        export const format = (text, args) => new IntlMessageFormat(text, 'en').format(args)`,
    },
    ['properties-file', 'intl-messageformat'],
  )
  const sizeOf = async <Exports>(entry: string, check: (exports: Exports) => void) => {
    const code = await bundle(root, entry)
    check(await importCode<Exports>(code))
    return gzipSync(code, { level: 9 }).length
  }
  return [
    {
      work: '`parse` alone',
      unit: 'bytes',
      cost: await sizeOf('propkit.js', parses),
      peer: { name: 'properties-file', cost: await sizeOf('peer.js', parses) },
      limit: 3000,
    },
    {
      work: '`overlay` alone',
      unit: 'bytes',
      cost: await sizeOf('overlay.js', formats),
      peer: { name: 'intl-messageformat', cost: await sizeOf('formatter.js', formats) },
    },
  ]
}

function parses({ parse }: { parse(text: string): object }): void {
  deepStrictEqual({ ...parse('a = caf\\u00e9') }, { a: 'café' })
}

function formats({ format }: { format(text: string, args: object): string }): void {
  deepStrictEqual(format('Hi {name}', { name: 'Ada' }), 'Hi Ada')
}
