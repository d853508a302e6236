import { join } from 'node:path'
import { exec, packageFolder } from './app.ts'

/** The package of each TypeScript that is tested. */
export const TYPESCRIPTS = { 5.9: 'typescript-5', 6: 'typescript', 7: 'typescript-7' }

/** The last that cannot name an export with a string. It reads only what was written for it. */
export const OLD_TYPESCRIPT = { 5.5: 'typescript-5.5' }

export function tsconfig(compilerOptions = {}, rest = {}) {
  const base = {
    strict: true,
    noEmit: true,
    target: 'es2022',
    module: 'preserve',
    types: [],
    lib: ['es2022'],
  }
  return JSON.stringify({ compilerOptions: { ...base, ...compilerOptions }, ...rest })
}

/** The error lines of the real `tsc` in a folder. */
export async function typeErrors(root, { version = 7, args = [] } = {}) {
  const tsc = join(packageFolder({ ...TYPESCRIPTS, ...OLD_TYPESCRIPT }[version]), 'bin/tsc')
  try {
    await exec(process.execPath, [tsc, ...args, '--pretty', 'false'], { cwd: root })
    return []
  } catch (error) {
    const lines = error.cause.stdout.split('\n').filter((line) => line.includes('error TS'))
    if (lines.length === 0) throw error
    return lines
  }
}
