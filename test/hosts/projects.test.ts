import { chmodSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { createApp, evaluate, exec } from '../support/app.ts'
import { propkit } from '../support/cli.ts'
import { mainBundlers, rollupBuild } from './bundlers.ts'
import { describeWithToolbox, requireTool } from './toolbox.ts'

test('a build passes over folders that are closed to the user', async () => {
  const closed = ['postgres-data', 'de']
  const root = createApp(
    {
      ...Object.fromEntries(closed.map((name) => [`${name}/.gitignore`, ''])),
      'propkit.config.json': '{ "overrides": [{ "files": "*.properties", "locales": true }] }',
      'app.properties': 'a=1',
      'main.js': `export { a as default } from './app.properties'`,
      // Nothing is closed to root. Its code is loaded first, since the checkout may be root's alone.
      'build.js': `
        import propkit from 'propkit/rollup'
        import { rollup } from 'rollup'
        if (process.getuid() === 0) process.setuid(65534)
        await (await rollup({ input: 'main.js', plugins: [propkit()] })).write({ dir: 'dist' })`,
    },
    ['rollup'],
  )
  const setMode = (mode) => closed.forEach((name) => chmodSync(join(root, name), mode))
  chmodSync(root, 0o777)
  setMode(process.getuid() === 0 ? 0o700 : 0)
  const built = exec(process.execPath, ['build.js'], { cwd: root }).finally(() => setMode(0o700))
  expect((await built).stderr).toBe('')
  expect(await evaluate(join(root, 'dist/main.js'))).toBe('1')
})

test.for(mainBundlers)(
  '$name warns of a glob that matches no file, and of no other',
  async (host) => {
    const root = createApp({
      '.gitignore': 'target',
      'app/[...slug]/en.properties': 'a.b=1',
      'target/classes/built.properties': '',
      'untyped.properties': '',
      'main.js': `export { default } from './app/[...slug]/en.properties'`,
    })
    const files = [
      'app/[...slug]/**',
      'target/**',
      'untyped.*',
      'node_modules/ui/**',
      'src/i81n/**',
    ]
    const { value, warnings } = await host.run(root, {
      overrides: [{ files, nested: true, dts: false }],
    })
    expect(value).toEqual({ a: { b: '1' } })
    expect(warnings).toEqual([expect.stringContaining(`'src/i81n/**' matches no .properties file`)])
  },
)

test('the root needs no file of its own where it is included beside another folder', () => {
  const root = createApp({
    'resources/app.properties': 'a=1',
    'frontend/propkit.config.json': JSON.stringify({ include: ['.', '../resources'] }),
  })
  const { status, stderr } = propkit(['types'], { cwd: `${root}/frontend` })
  expect({ status, stderr }).toEqual({ status: 0, stderr: '1 changed, 0 up to date.\n' })
})

test('a fault in a file that the config imports is shown at its place', () => {
  const root = createApp({
    'propkit.config.ts': `export { default } from './shared/options.ts'`,
    'shared/options.ts': 'export default {\n  nested: ,\n}',
  })
  expect(propkit(['types'], { cwd: root }).stderr).toMatch(/^shared\/options\.ts:2:\d+: /)
})

describeWithToolbox('Rollup 4.0', () => {
  const run = async (main) =>
    rollupBuild.run(
      createApp({ 'm.properties': 'nav.home=Home', 'main.js': main }),
      {},
      { rollup: await requireTool('oldest-rollup') },
    )

  test('imports any key, and names the way round where it cannot export one from a chunk', async () => {
    const { value } = await run(`import * as m from './m.properties'\nexport default m['nav.home']`)
    expect(value).toBe('Home')
    await expect(run(`export default import('./m.properties')`)).rejects.toThrow(
      'cannot export the key "nav.home" from a chunk. Update it to 4.9, or set `namedExports` to false.',
    )
  })
})
