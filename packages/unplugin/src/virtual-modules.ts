import { readFileSync } from 'node:fs'
import {
  CHUNK_SPECIFIER,
  helpersPath,
  importByAlias,
  type Loaded,
  MODULE_ID,
  type Target,
} from '@propkit/compiler'

// The modules that have no file, in Rollup and its kin: the helpers, and the chunks of `$load`.

/**
 * A library makes packages, and paths into node_modules, external. The helpers must be its own
 * code, so their specifier is relative, and their id is no path.
 */
export const HELPERS_SPECIFIER = './propkit-helpers.js'
export const HELPERS_ID = '\0propkit-helpers.js'

/** The ids that a session loads. */
export const LOADED_IDS: RegExp[] = [MODULE_ID, /^\0propkit-helpers\.js$/]

/** The target of a build, in a host whose plugin resolves the aliases of chunks. */
export const BUILD: Partial<Target> = { purpose: 'build', chunks: importByAlias }

export function helpersModule(): Loaded['module'] {
  return { code: readFileSync(helpersPath('esm'), 'utf8'), language: 'js', map: undefined }
}

export const resolveId: {
  filter: { id: RegExp }
  handler(id: string, importer: string | undefined): string | undefined
} = {
  filter: { id: new RegExp(`${CHUNK_SPECIFIER.source}|^\\./propkit-helpers\\.js$`) },
  handler(id, importer) {
    if (!importer || !MODULE_ID.test(importer)) return undefined
    if (id === HELPERS_SPECIFIER) return HELPERS_ID
    // The id keeps the kind of slash that the host writes, which on Windows is either.
    return CHUNK_SPECIFIER.test(id) ? folderOf(importer) + id.slice('./'.length) : undefined
  },
}

function folderOf(id: string): string {
  return id.replace(/[^\\/]*\.properties(\?.*)?$/, '')
}
