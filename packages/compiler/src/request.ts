import { normalize } from 'node:path'
import { parseTag } from '@propkit/core/locales'

/** A module to make. */
export interface Request {
  /** An absolute path. */
  file: string
  /** Set for a lazy chunk of `$load`: the tag of its locale. `file` is then the family's base. */
  chunk?: string
}

const CHUNK_QUERY = 'propkit-locale'

/** Matches the id of each module that may be propkit's. */
export const MODULE_ID: RegExp = /\.properties(\?|$)/

/** Matches the queries with which a user asks the host for the file itself. */
export const HOST_QUERY: RegExp = /[?&](raw|url|inline)(?=[&=]|$)/

/** The request in a host's module id: a path and perhaps a query. */
export function parseRequest(id: string): Request | undefined {
  const [, path, query = ''] = /^([^\0]+?\.properties)(\?.*)?$/s.exec(id) ?? []
  if (!path || HOST_QUERY.test(query)) return undefined
  const chunk = new URLSearchParams(query).get(CHUNK_QUERY)
  return { file: normalize(path), chunk: chunk && parseTag(chunk) ? chunk : undefined }
}

/** Matches what `$load` imports. */
export const CHUNK_SPECIFIER: RegExp = new RegExp(`^\\./[^/]+\\?${CHUNK_QUERY}=`)

export function chunkSpecifier(baseName: string, tag: string): string {
  return `./${baseName}?${CHUNK_QUERY}=${tag}`
}
