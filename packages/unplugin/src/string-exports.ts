import { MODULE_ID } from '@propkit/compiler'

/**
 * A lazy chunk, or a module of a library, exports a key such as `nav.home` under a name that is a
 * string. esbuild cannot lower that, and refuses it for targets such as `es2020` and Vite's default
 * ones, though every browser has read it since 2021. A user's own setting stands.
 */
export function allowStringExports(options: { supported?: Record<string, boolean> }): void {
  options.supported = { 'arbitrary-module-namespace-names': true, ...options.supported }
}

/** Rollup before 4.9 prints such names without quotes, and so writes a chunk that cannot load. */
export function refuseBareStringExports(
  this: { meta: { rollupVersion: string }; error(message: string): never },
  _code: string,
  chunk: { exports: string[]; facadeModuleId: string | null },
): void {
  const { rollupVersion } = this.meta
  if (!/^4\.[0-8]\./.test(rollupVersion) || !MODULE_ID.test(chunk.facadeModuleId ?? '')) return
  const key = chunk.exports.find((name) => !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name))
  if (key === undefined) return
  this.error(
    `Rollup ${rollupVersion} cannot export the key "${key}" from a chunk. Update it to 4.9, or set \`namedExports\` to false.`,
  )
}
