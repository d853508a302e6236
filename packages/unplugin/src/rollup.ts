import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type FileEvent, updateTypings, type Watcher, watchProject } from '@propkit/compiler'
import type { LoadContext, Session } from './session.ts'

export interface BuildHooks {
  buildStart(this: LoadContext & { meta: { watchMode: boolean } }): Promise<void>
  closeWatcher(): Promise<void>
}

/**
 * The hooks for a build, or a watched build, in Rollup and its kin.
 *
 * They cannot watch for a file that does not exist yet, such as a new locale or config, except by
 * watching its folder; and then each declaration written there would start another build. So they
 * watch a trigger file, which propkit's own watcher touches.
 */
export function rollupHooks(session: Session): BuildHooks {
  let watching: { folder: string; watcher: Promise<Watcher> } | undefined
  const triggerIn = (folder: string) => join(folder, 'trigger')
  const isUnseen = (event: FileEvent) =>
    (event.kind === 'create' || !session.isWatched(event.file)) &&
    session.affectedBy(event).length > 0

  return {
    async buildStart() {
      if (!this.meta.watchMode) {
        for (const notice of session.syncTypings()) this.warn(notice)
        return
      }
      if (!watching) {
        for (const notice of updateTypings(session.project).notices) this.warn(notice)
        const folder = mkdtempSync(join(tmpdir(), 'propkit-watch-'))
        writeFileSync(triggerIn(folder), '')
        const watcher = watchProject(session.project, ({ notices }, events) => {
          for (const notice of notices) console.warn(`[propkit] ${notice}`)
          if (events.some(isUnseen)) writeFileSync(triggerIn(folder), `${Date.now()}`)
        })
        watching = { folder, watcher }
      }
      this.addWatchFile(triggerIn(watching.folder))
      session.onDependencies = (await watching.watcher).include
    },

    async closeWatcher() {
      if (!watching) return
      const { folder, watcher } = watching
      watching = undefined
      await (await watcher).close()
      rmSync(folder, { recursive: true, force: true })
    },
  }
}
