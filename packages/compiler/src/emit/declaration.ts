import { dirname } from 'node:path'
import type { Leaf, List, Tree } from '@propkit/core/settings'
import type { Model } from '../model.ts'
import { relativeSpecifier } from '../files/paths.ts'
import { headerFor } from './header.ts'
import { hoverOf } from './hover.ts'
import { entryOf, isNamedExport, nameOf } from './names.ts'
import { Output } from './output.ts'
import { quote } from './quote.ts'

const LEAVE_ALONE = [
  '// @generated',
  '/* eslint-disable */',
  '// biome-ignore-all lint: generated',
  '// biome-ignore-all format: generated',
  '// biome-ignore-all assist: generated',
]

/** Prettier and oxfmt can only be told to skip one statement, so there are few. */
const KEEP_FORMAT = '// prettier-ignore'

// tsserver reads an inline map only with exactly this prefix.
const INLINE_MAP = '//# sourceMappingURL=data:application/json;charset=utf-8;base64,'

/** The declaration of a module, to be stored at `path`. Its map leads each key back to its line. */
export function emitDeclaration(model: Model, path: string): string {
  const { tree, loader, options } = model
  const out = new Output()
  out.line(headerFor(relativeSpecifier(dirname(path), model.file)))
  for (const line of [...LEAVE_ALONE, '', KEEP_FORMAT]) out.line(line)

  const hovers = new Map<Tree, string[]>()
  const printMember = (indent: string, name: string, value: Tree, after: string): void => {
    const hover = hovers.get(value) ?? hoverOf(value, options, indent)
    hovers.set(value, hover)
    for (const line of hover) out.line(line)
    printType(indent, name, name && ': ', value, after)
  }
  const printType = (
    indent: string,
    name: string,
    before: string,
    value: Tree,
    after: string,
  ): void => {
    const entry = name ? entryOf(value) : undefined
    if (value.kind === 'branch') {
      out.named(indent, name, `${before}{`, entry)
      for (const [key, child] of value.children) printMember(`${indent}  `, nameOf(key), child, ';')
      out.line(`${indent}}${after}`)
    } else if (
      value.kind === 'list' &&
      (model.messages || value.items.some(({ kind }) => kind !== 'leaf'))
    ) {
      // A tuple, so that the keys of each item keep their own hover and definition.
      out.named(indent, name, `${before}[`, entry)
      for (const item of value.items) printType(`${indent}  `, '', '', item, ',')
      out.line(`${indent}]${after}`)
    } else {
      out.named(indent, name, before + typeOf(value, model) + after, entry)
    }
  }

  printType('', '', 'declare const properties: ', tree, ';')

  const named = [...tree.children].filter(([key]) => isNamedExport(key, model))
  if (named.length > 0) out.line(KEEP_FORMAT)
  if (named.length > 0) out.line('declare const')
  for (const [i, [, child]] of named.entries())
    printMember('  ', `_${i}`, child, i < named.length - 1 ? ',' : ';')

  if (loader) for (const line of loaderDeclarations(model, loader.tags)) out.line(line)

  out.line(KEEP_FORMAT)
  out.line('export {')
  out.line('  properties as default,')
  if (options.objectExport) out.line(`  properties as ${options.objectExport},`)
  if (loader) out.line('  $locales, $load,')
  for (const [i, [key, child]] of named.entries())
    out.named(`  _${i} as `, nameOf(key), ',', entryOf(child))
  out.line('};')

  const map = Buffer.from(JSON.stringify(out.map(path))).toString('base64')
  return `${out.text}${INLINE_MAP}${map}\n`
}

function typeOf(value: Leaf | List, model: Model): string {
  if (value.kind === 'leaf') {
    return model.messages
      ? `(${model.messages.get(value)!.parameters}) => string`
      : typeof value.value
  }
  const types = [...new Set(value.items.map((item) => typeOf(item as Leaf, model)))].sort()
  return types.length > 1 ? `(${types.join(' | ')})[]` : `${types[0] ?? 'string'}[]`
}

function loaderDeclarations({ messages, tree }: Model, tags: string[]): string[] {
  const hasThen = messages && tree.children.get('then')?.kind === 'leaf'
  const loaded = hasThen ? 'Omit<typeof properties, "then">' : 'typeof properties'
  return [
    KEEP_FORMAT,
    '/** The locales that this bundle has. */',
    `declare const $locales: readonly [${tags.map(quote).join(', ')}];`,
    KEEP_FORMAT,
    '/** Fetches a locale, or the first of a list that this bundle has, or else the base. */',
    `declare function $load(locale: string | readonly string[]): Promise<${loaded}>;`,
  ]
}
