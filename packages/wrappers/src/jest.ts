import { createHash } from 'node:crypto'
import { createProject, type Options, type Project } from '@propkit/compiler'
import { loadStandalone } from '@propkit/unplugin/standalone'

/** What propkit uses of what Jest tells a transformer. */
interface Call {
  config: { rootDir: string }
  instrument: boolean
  supportsStaticESM: boolean
}

interface Transformer {
  getCacheKey(text: string, file: string, call: Call): string
  process(text: string, file: string, call: Call): { code: string }
}

function createTransformer(options?: Options): Transformer {
  let project: Project | undefined
  const compiled = new Map<string, string>()

  const compile: Transformer['getCacheKey'] = (text, file, { config, supportsStaticESM }) => {
    project ??= createProject(config.rootDir, options)
    const format = supportsStaticESM ? 'esm' : 'cjs'
    // Jest's `require` resolves no path that has a query.
    return loadStandalone(project, file, { format, chunks: 'inline' })?.code ?? text
  }

  return {
    // The result is its own key, which so covers the options and every file that it came from.
    getCacheKey(text, file, call) {
      const code = compile(text, file, call)
      compiled.set(file, code)
      return createHash('sha256').update(`${file}\0${call.instrument}\0${code}`).digest('hex')
    },
    process: (text, file, call) => ({ code: compiled.get(file) ?? compile(text, file, call) }),
  }
}

const factory: { createTransformer(options?: Options): Transformer } = { createTransformer }
export default factory
