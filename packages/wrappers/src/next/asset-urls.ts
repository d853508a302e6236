// Turbopack runs a file's loaders for `new URL()` as for `import`, and does not tell them which it
// is. So the URL gets a query, by which a rule can leave the file as it is.

/** Matches `new URL('./en.properties', import.meta.url)`. Turbopack runs it too, so it looks nowhere ahead. */
export const ASSET_URL: RegExp =
  /(new\s+URL\(\s*["'`][^"'`\n]+\.properties)(["'`]\s*,\s*import\.meta\.url)/

export function markUrls(source: string): string {
  return source.replace(new RegExp(ASSET_URL, 'g'), '$1?url$2')
}
