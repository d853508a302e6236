const CREDENTIAL = /(password|passwd|secret|token|api[-_.]?key)$/i

/** Whether an entry looks like a credential with a literal value, rather than a label for one. */
export function isSecret(key: string, value: string): boolean {
  return CREDENTIAL.test(key) && /^[!-~]+$/.test(value) && !/^\$\{|^[A-Z][a-z]+:?$/.test(value)
}
