import type { Project } from '@propkit/compiler'

/** Brings all declarations up to date, and says on the console what the user should be told. */
export function syncTypings(project: Project): void {
  for (const notice of project.typings().sync().notices) console.warn(`[propkit] ${notice}`)
}
