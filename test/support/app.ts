import { execFile } from 'node:child_process'
import { mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'
import { tempFolder } from './temp.ts'

export const checkout = join(import.meta.dirname, '../..')

/** The folder of a package that the tests depend on. */
export const packageFolder = (name) => realpathSync(join(checkout, 'test/node_modules', name))

/** Makes packages that the tests depend on resolvable from `root`. */
export function linkPackages(root, names) {
  for (const name of names) {
    mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true })
    symlinkSync(packageFolder(name), join(root, 'node_modules', name), 'junction')
  }
}

/** An ESM project outside the checkout, with the built propkit and `packages` installed. */
export function createApp(files, packages = []) {
  const root = tempFolder({ 'package.json': '{ "type": "module" }', ...files })
  linkPackages(root, ['propkit', ...packages])
  return root
}

/** Runs a program without blocking, and rejects with its output where it fails. */
export async function exec(program, args, options = {}) {
  try {
    return await promisify(execFile)(program, args, { maxBuffer: 2 ** 28, ...options })
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error })
  }
}

/** The default export of a module, awaited, as a fresh Node process sees it. */
export async function evaluate(file) {
  const script = `const { default: value } = await import(${JSON.stringify(pathToFileURL(file))})
    console.log(JSON.stringify(await value))`
  return JSON.parse((await exec(process.execPath, ['--input-type=module', '-e', script])).stdout)
}

/** It follows no link, as the option `recursive` does on Node 26, out of the app and into the checkout. */
function filesBelow(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return filesBelow(path)
    return entry.isFile() ? [path] : []
  })
}

/** The text of each file below a folder, by its relative path. */
export function readFolder(folder) {
  return Object.fromEntries(
    filesBelow(folder).map((path) => [relative(folder, path), readFileSync(path, 'utf8')]),
  )
}
