import { DECLARATION_NAME } from '@propkit/compiler'
import { isInside, TEMPORARY_SUFFIX, withSlashes } from '@propkit/compiler/files'

interface WatchOptions {
  ignored?: string | string[] | RegExp | ((path: string) => boolean)
}

/**
 * A locale family depends on its folder, where its declarations are written too, and perhaps the
 * build's output. Neither may start another build.
 */
export function ignoreGenerated(options: WatchOptions, output: string, root: string): void {
  const { ignored = [] } = options
  const outputs = isInside(output, root) ? [] : [output]
  if (typeof ignored === 'string' || Array.isArray(ignored)) {
    const globs = ['**/*.properties.d.ts', '**/*.d.properties.ts', `**/*${TEMPORARY_SUFFIX}`]
    options.ignored = [ignored, globs, outputs.map(withSlashes)].flat()
  } else {
    options.ignored = (path) =>
      DECLARATION_NAME.test(path) ||
      path.endsWith(TEMPORARY_SUFFIX) ||
      outputs.some((folder) => isInside(folder, path)) ||
      (ignored instanceof RegExp ? ignored.test(withSlashes(path)) : ignored(path))
  }
}
