import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { describeWithToolbox, install } from '../hosts/toolbox.ts'
import { exec, readFolder } from '../support/app.ts'
import { npmEnv, packedTarball } from '../support/pack.ts'
import { tempFolder, writeFiles } from '../support/temp.ts'

/** A tarball of the same version, which writes other declarations. */
async function nextRelease() {
  const folder = tempFolder()
  await exec('tar', ['-xzf', await packedTarball()], { cwd: folder })
  const changed = Object.entries(readFolder(folder))
    .filter(([, text]) => text.includes('// @generated'))
    .map(([path, text]) => [path, text.replace('// @generated', '// @generated anew')])
  writeFiles(folder, Object.fromEntries(changed))
  await exec('tar', ['-czf', 'next.tgz', 'package'], { cwd: folder })
  return join(folder, 'next.tgz')
}

describeWithToolbox('Yarn PnP', () => {
  test('an upgrade of propkit renews the declarations, though its files keep their time', async () => {
    const root = tempFolder({ 'package.json': '{}', 'yarn.lock': '', 'm.properties': 'a=1' })
    const registry = (
      await exec('npm', ['config', 'get', 'registry'], { env: npmEnv })
    ).stdout.trim()
    const env = {
      ...npmEnv,
      YARN_ENABLE_TELEMETRY: '0',
      YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
      YARN_GLOBAL_FOLDER: tempFolder(),
    }
    const tools = tempFolder({
      'package.json': '{ "dependencies": { "@yarnpkg/cli-dist": "4.18.1" } }',
    })
    await install(tools)
    const program = join(tools, 'node_modules/@yarnpkg/cli-dist/bin/yarn.js')
    const yarn = (...args) => exec(process.execPath, [program, ...args], { cwd: root, env })
    const declarationAfterInstalling = async (tarball) => {
      await yarn('add', `propkit@file:${tarball}`)
      await yarn('propkit', 'types')
      return readFileSync(join(root, 'm.properties.d.ts'), 'utf8')
    }
    expect(await declarationAfterInstalling(await packedTarball())).not.toContain('anew')
    expect(await declarationAfterInstalling(await nextRelease())).toContain('anew')
  })
})
