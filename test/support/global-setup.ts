import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Gives the test files of one run a folder to share. */
export default function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), 'propkit-run-'))
  project.provide('runFolder', folder)
  return () => rmSync(folder, { recursive: true, force: true })
}
