// All that the page stores. A browser may forbid storage, and then a choice lasts for one visit.
type Preference = 'locale' | 'theme'

export function recall(name: Preference): string | undefined {
  try {
    return localStorage.getItem(`propkit.${name}`) ?? undefined
  } catch {
    return undefined
  }
}

export function remember(name: Preference, value: string): void {
  try {
    localStorage.setItem(`propkit.${name}`, value)
  } catch {}
}
