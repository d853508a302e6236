/** A double-quoted string that JSON, YAML, TOML and HCL all read alike. */
export function quote(text: string): string {
  return `"${text.replace(/["\\\p{Cc}\p{Cs}\u2028\u2029\uFEFF\uFFFE\uFFFF]/gu, escape)}"`
}

const SHORT: Record<string, string> = { '"': '"', '\\': '\\', '\n': 'n', '\r': 'r', '\t': 't' }

export function escape(character: string): string {
  return `\\${SHORT[character] ?? `u${character.charCodeAt(0).toString(16).padStart(4, '0')}`}`
}
