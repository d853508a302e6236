import { createRequire } from 'node:module'
import { helpersPath, type Project } from '@propkit/compiler'
import { loadStandalone } from '@propkit/unplugin/standalone'

type Compilable = NodeJS.Module & { _compile(code: string, file: string): void }

export function hookRequire(project: Project): void {
  const { extensions } = createRequire(import.meta.url)
  const helpers = () => helpersPath('cjs')
  const previous = extensions['.properties']
  extensions['.properties'] = (module, file) => {
    // `require` resolves no path that has a query.
    const loaded = loadStandalone(project, file, { format: 'cjs', chunks: 'inline', helpers })
    if (loaded) (module as Compilable)._compile(loaded.code, file)
    else (previous ?? extensions['.js'])(module, file)
  }
}
