import { join } from 'node:path'
import { build, type PluginOption, type Rolldown } from 'vite'

/** One module and all that it imports, minified for a browser. */
export async function bundle(
  root: string,
  entry: string,
  plugins: PluginOption[] = [],
): Promise<string> {
  const { output } = (await build({
    root,
    plugins,
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      rolldownOptions: { input: join(root, entry), preserveEntrySignatures: 'strict' },
    },
  })) as Rolldown.RolldownOutput
  return output[0].code
}

export function importCode<Exports>(code: string): Promise<Exports> {
  return import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`)
}
