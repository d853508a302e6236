import { createHash } from 'node:crypto'
import { basename, dirname } from 'node:path'
import type { Branch } from '@propkit/core/settings'
import { intlTag, parseTag } from '@propkit/core/locales'
import type { Model } from '../model.ts'
import { chunkSpecifier } from '../request.ts'
import { relativeSpecifier } from '../files/paths.ts'
import type { FileOptions } from '../options/types.ts'
import { entryOf, isNamedExport, nameOf } from './names.ts'
import { Output, type SourceMap } from './output.ts'
import { quote } from './quote.ts'
import { publishableText } from './source-content.ts'
import { printValue, propertyOf } from './values.ts'

export interface Module {
  code: string
  language: 'js' | 'json'
  /** JSON has none. */
  map: (() => SourceMap) | undefined
}

export interface Target {
  format: 'esm' | 'cjs'
  /**
   * The absolute path of the helpers. The module imports it by a relative one, since a file in
   * another package, or in a Java folder, cannot resolve `propkit`.
   */
  runtime: string
  /** Puts every locale into the base's module, for a host that cannot import a path with a query. */
  inlinesLocales?: boolean
  /** The host drops unused keys from JSON, and exports each key of it by name. */
  prefersJson?: boolean
}

/** Prints a model as JavaScript. `analyzeChunk` is for `inlinesLocales`. */
export function emitModule(
  model: Model,
  target: Target,
  isChunk: boolean,
  analyzeChunk: (tag: string) => Model,
): Module {
  const out = new Output()
  if (model.messages || model.loader?.chunks) {
    const runtime = quote(relativeSpecifier(dirname(model.file), target.runtime))
    out.line(
      target.format === 'esm'
        ? `import * as rt from ${runtime};`
        : `const rt = require(${runtime});`,
    )
  }

  if (isChunk) {
    printFactory(out, model, 'export default ', ';')
  } else {
    const exports = printValues(out, model)
    if (model.loader) {
      printLoader(out, model, target.inlinesLocales ? analyzeChunk : undefined)
      exports.push(['$locales', '$locales'], ['$load', '$load'])
    }
    printExports(out, exports, target.format)
  }
  return {
    code: out.text,
    language: 'js',
    map: () => out.map(model.file, (source) => publishableText(source, model)),
  }
}

/**
 * A module without named exports. A bundler gets through one string many times faster than through
 * an object, but drops no key of it.
 */
export function emitWhole(json: string, options: FileOptions, { format }: Target): Module {
  const out = new Output()
  out.line(`const properties = /* @__PURE__ */ JSON.parse('${json.replace(/['\\]/g, '\\$&')}');`)
  printExports(out, objectExports(options), format)
  return { code: out.text, language: 'js', map: undefined }
}

type Export = [local: string, name: string]

/**
 * A named export is a variable of its own, so that bundlers can drop it. Were they `const`, webpack
 * would keep every key of the default export.
 */
function printValues(out: Output, model: Model): Export[] {
  if (model.messages) out.line(`const locale = ${quote(model.locale)};`)
  const exports: Export[] = []
  const { children } = model.tree
  const prefix = prefixFor(model)
  children.forEach((child, key) => {
    if (!isNamedExport(key, model)) return
    const local = prefix + exports.length
    exports.push([local, key])
    printValue(out, model, `var ${local} = `, child, ';')
  })

  out.line('const properties = {')
  let next = 0
  children.forEach((child, key) => {
    if (exports[next]?.[1] === key) out.line(`${propertyOf(key)}: ${exports[next++]![0]},`)
    else printValue(out, model, `${propertyOf(key)}: `, child, ',')
  })
  out.line('};')
  return [...exports, ...objectExports(model.options)]
}

/** Variables that differ from file to file spare a bundler renaming each of them. */
function prefixFor({ file, tree }: Model): string {
  const traits = JSON.stringify([basename(file), tree.children.size, entryOf(tree)?.key])
  return `_${createHash('sha1').update(traits).digest('hex').slice(0, 3)}_`
}

function objectExports({ objectExport }: FileOptions): Export[] {
  return ['default', objectExport ?? []].flat().map((name) => ['properties', name])
}

/** A chunk is a function of the locale, since `de-AT` and `de-CH` may share a text but no number format. */
function printFactory(out: Output, model: Model, before: string, after: string): void {
  printValue(out, model, `${before}(locale) => (`, awaitable(model), `)${after}`)
}

function awaitable({ tree, messages }: Model): Branch {
  if (!messages || tree.children.get('then')?.kind !== 'leaf') return tree
  return { kind: 'branch', children: new Map([...tree.children].filter(([key]) => key !== 'then')) }
}

function printLoader(
  out: Output,
  model: Model,
  inline: ((tag: string) => Model) | undefined,
): void {
  const { tags, chunks } = model.loader!
  out.line(`const $locales = [${tags.map(quote).join(', ')}];`)
  if (!chunks) {
    const hasThen = awaitable(model) !== model.tree
    out.line(
      `const $load = async () => ${hasThen ? '(({ then, ...rest }) => rest)(properties)' : 'properties'};`,
    )
    return
  }

  const distinct = [...new Set(chunks.values())]
  for (const [i, tag] of distinct.entries()) {
    if (inline) printFactory(out, inline(tag), `const chunk${i} = async () => ({ default: `, ' });')
    else
      out.line(
        `const chunk${i} = () => import(${quote(chunkSpecifier(basename(model.file), tag))});`,
      )
  }
  const baseLocale = intlTag(parseTag(model.options.baseLocale ?? 'en')!)
  const table = Array.from(chunks, ([key, tag]) => `${quote(key)}: chunk${distinct.indexOf(tag)}`)
  out.line(
    `const $load = (wishes) => rt.loadLocale(wishes, ${quote(baseLocale)}, { ${table.join(', ')} });`,
  )
}

function printExports(out: Output, exports: Export[], format: Target['format']): void {
  if (format === 'cjs') {
    out.line('Object.defineProperty(exports, "__esModule", { value: true });')
    for (const [local, name] of exports) out.line(`exports[${quote(name)}] = ${local};`)
  } else {
    out.line('export {')
    for (const [local, name] of exports) out.line(`  ${local} as ${nameOf(name)},`)
    out.line('};')
  }
}
