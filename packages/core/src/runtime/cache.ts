const made = new Map<string, unknown>()

/**
 * Makes a thing once for each key: an `Intl` formatter takes far longer to make than to use.
 * On a server the locale in a key comes from outside, so the cache has a bound.
 */
export function cached<T>(key: string, make: () => T): T {
  if (made.size > 999) made.clear()
  return (made.get(key) ?? made.set(key, make()).get(key)) as T
}
