import { dirname, join } from 'node:path'
import { checkout, exec } from '../support/app.ts'
import { writeFiles } from '../support/temp.ts'
import { addCommonJs, storeOptions } from './runtimes.ts'
import { snippets } from './snippets.ts'
import { linkTools, node24, tool } from './toolbox.ts'

/** Metro with the transformer of the docs. Node runs its bundle. */
export const metro = {
  name: 'Metro',
  usesToolbox: true,
  typesOnlyImports: true,
  async run(root, options) {
    storeOptions(root, options)
    addCommonJs(root)
    await linkTools(root, ['metro-babel-transformer', 'metro-runtime'])
    const config = {
      cacheStores: [],
      maxWorkers: 1,
      // What is installed is linked from there.
      watchFolders: [root, join(checkout, 'dist'), dirname(await tool('metro'))],
      resolver: { sourceExts: ['js', 'cjs', 'properties'], useWatchman: false },
      transformer: {
        babelTransformerPath: join(root, 'metro.transformer.cjs'),
        enableBabelRuntime: false,
      },
    }
    writeFiles(root, {
      'metro.transformer.cjs': snippets['metro.transformer.cjs'],
      'metro.config.cjs': `module.exports = ${JSON.stringify(config)}`,
      'print.js': `Promise.resolve(require('./main.cjs').default).then((value) => console.log(JSON.stringify(value)))`,
    })
    const cli = join(await tool('metro'), 'src/cli.js')
    const args = [cli, 'build', 'print.js', '--out=bundle.js', '--config=metro.config.cjs']
    const { stderr } = await exec(await node24(), args, { cwd: root })
    const { stdout } = await exec(process.execPath, ['bundle.js'], { cwd: root })
    return { value: JSON.parse(stdout), warnings: [stderr] }
  },
}
