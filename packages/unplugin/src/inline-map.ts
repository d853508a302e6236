import type { Loaded } from '@propkit/compiler'

/** The code with its source map in a comment, for a host that takes text alone. */
export function inlineMap({ code, map }: NonNullable<Loaded['module']>): string {
  if (!map) return code
  const data = Buffer.from(JSON.stringify(map())).toString('base64')
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${data}\n`
}
