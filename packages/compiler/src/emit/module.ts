import { basename, dirname } from 'node:path'
import type { Branch } from '@propkit/core/settings'
import { intlTag, parseTag } from '@propkit/core/locales'
import type { Model } from '../compile/analyze.ts'
import { chunkSpecifier } from '../compile/request.ts'
import { relativeSpecifier } from '../files/paths.ts'
import { isNamedExport, nameOf } from './names.ts'
import { Output, type SourceMap } from './output.ts'
import { quote } from './quote.ts'
import { publishableText } from './source-content.ts'
import { printValue, propertyOf } from './values.ts'

export interface ModuleTarget {
  format: 'esm' | 'cjs'
  /**
   * The absolute path of the helpers. The module imports it by a relative one, since a file in
   * another package, or in a Java folder, cannot resolve `propkit`.
   */
  runtime: string
  /** Puts every locale into the base's module, for a host that cannot import a path with a query. */
  inlinesLocales?: boolean
}

/** Prints a model as JavaScript. `analyzeChunk` is for `inlinesLocales`. */
export function emitModule(
  model: Model,
  target: ModuleTarget,
  isChunk: boolean,
  analyzeChunk: (tag: string) => Model,
): { code: string; map: () => SourceMap } {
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
    map: () => out.map(model.file, (source) => publishableText(source, model)),
  }
}

type Export = [local: string, name: string]

/**
 * A named export is a variable of its own, so that bundlers can drop it. Were they `const`, webpack
 * would keep every key of the default export.
 */
function printValues(out: Output, model: Model): Export[] {
  if (model.messages) out.line(`const locale = ${quote(model.locale)};`)
  const locals = new Map<string, string>()
  for (const [key, child] of model.tree.children) {
    if (!isNamedExport(key, model)) continue
    const local = `_${locals.size}`
    locals.set(key, local)
    printValue(out, model, `var ${local} = `, child, ';')
  }

  out.line('const properties = {')
  for (const [key, child] of model.tree.children) {
    const local = locals.get(key)
    if (local) out.line(`  ${propertyOf(key)}: ${local},`)
    else printValue(out, model, `${propertyOf(key)}: `, child, ',', '  ')
  }
  out.line('};')

  const exports = Array.from(locals, ([key, local]): Export => [local, key])
  exports.push(['properties', 'default'])
  if (model.options.objectExport) exports.push(['properties', model.options.objectExport])
  return exports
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

function printExports(out: Output, exports: Export[], format: ModuleTarget['format']): void {
  if (format === 'cjs') {
    out.line('Object.defineProperty(exports, "__esModule", { value: true });')
    for (const [local, name] of exports) out.line(`exports[${quote(name)}] = ${local};`)
  } else {
    out.line('export {')
    for (const [local, name] of exports) out.line(`  ${local} as ${nameOf(name)},`)
    out.line('};')
  }
}
