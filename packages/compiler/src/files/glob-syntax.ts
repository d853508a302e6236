import picomatch from 'picomatch'
import { withSlashes } from './paths.ts'

/** `(shop)` is a folder, such as a route group, where picomatch would see a group. `@(a|b)` stays one. */
export function withPlainParentheses(glob: string): string {
  return glob.replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, '\\($1\\)')
}

/** The folder in which a glob starts, and the rest of it. */
export function splitGlob(written: string): {
  base: string
  glob: string
  isGlob: boolean
  negated: boolean
} {
  const { base, glob, isGlob, negated } = picomatch.scan(withPlainParentheses(withSlashes(written)))
  return { base: base.replace(/\\([()])/g, '$1'), glob, isGlob, negated }
}
