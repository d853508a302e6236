import type { Stats } from 'node:fs'
import { dirname, normalize } from 'node:path'
import type { FSWatcher } from 'chokidar'
import type { FileEvent } from '../files/disk.ts'
import { isPropertiesFile } from '../files/find-files.ts'
import { isInside } from '../files/paths.ts'
import { ConfigError } from '../options/validate.ts'
import type { TypingsResult } from '../typings/typings.ts'
import { followEvents, isSettingsFile, updateTypings } from './follow.ts'
import type { Project } from './project.ts'

const KINDS: Record<string, FileEvent['kind']> = {
  add: 'create',
  change: 'update',
  unlink: 'delete',
}

export interface Watcher {
  close(): Promise<void>
}

/**
 * Watches a project's files, imported or not, and keeps their declarations up to date. The first
 * result is that of a full pass, made once no change can be missed.
 */
export async function watchProject(
  project: Project,
  onResult: (result: TypingsResult, events: FileEvent[]) => void,
): Promise<Watcher> {
  const { watch } = await import('chokidar')
  let watcher: FSWatcher | undefined
  let turn = Promise.resolve()
  let isClosed = false

  const follower = followEvents(project, (result, events) => {
    onResult(result, events)
    // The settings decide what there is to watch.
    if (events.some(({ file }) => isSettingsFile(file))) turn = turn.then(restart)
    else watchInputs()
  })

  /** A file may include, or inherit from, one that no search finds. */
  const watchInputs = (): void => {
    const { folders, typings } = survey(project)
    watcher?.add(
      (typings?.inputs() ?? []).filter((file) => !folders.some((folder) => isInside(folder, file))),
    )
  }

  const restart = async (): Promise<void> => {
    await watcher?.close()
    if (isClosed) return
    const { folders, typings } = survey(project)
    const ignored = (written: string, stats?: Stats): boolean => {
      const path = normalize(written)
      if (!stats || folders.includes(path)) return false
      if (!stats.isDirectory()) return !isPropertiesFile(path) && !isSettingsFile(path)
      return !typings?.scope.enters(path)
    }
    const started = watch(folders, {
      ignored,
      ignoreInitial: true,
      ignorePermissionErrors: true,
      followSymlinks: false,
    })
    watcher = started
    started.on('all', (name, file) => KINDS[name] && follower.push({ kind: KINDS[name], file }))
    started.on('error', (error) =>
      onResult({ outcomes: [], errors: [], notices: [`Files cannot be watched: ${error}`] }, []),
    )
    await new Promise<void>((resolve) => started.once('ready', resolve))
    onResult(updateTypings(project), [])
    watchInputs()
  }

  await (turn = restart())
  return {
    async close() {
      isClosed = true
      await turn
      await watcher?.close()
      follower.close()
    },
  }
}

/** While the config is broken, only its own folder is watched. */
function survey(project: Project) {
  const home = dirname(project.configPaths[0]!)
  try {
    return {
      folders: [...new Set([home, ...project.config().folders])],
      typings: project.typings(),
    }
  } catch (error) {
    if (error instanceof ConfigError) return { folders: [home] }
    throw error
  }
}
