import { type Project, updateTypings } from '@propkit/compiler'

/** Brings all declarations up to date, and says on the console what the user should be told. */
export function syncTypings(project: Project): void {
  for (const notice of updateTypings(project).notices) console.warn(`[propkit] ${notice}`)
}
