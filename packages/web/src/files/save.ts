import { errands } from '../work/engine.ts'
import type { OutputFile } from '../worker/contract.ts'
import { nameOf } from './paths.ts'

/**
 * Hands files to the browser's downloads: one as it is, and several as a zip.
 * @param needsFolder Makes a zip of one too, since a download's name cannot hold a folder.
 */
export async function save(
  files: OutputFile[],
  zipName: string,
  needsFolder = false,
): Promise<void> {
  const only = files.length === 1 && !needsFolder ? files[0] : undefined
  const content = only?.content ?? (await errands.run('zip', files))
  const link = document.createElement('a')
  // Without a type, some browsers add `.txt` to the name.
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }))
  link.download = only ? nameOf(only.path) : zipName
  link.click()
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000)
}
