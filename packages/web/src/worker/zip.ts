import { zipSync } from 'fflate'
import type { OutputFile } from './contract.ts'
import { blobOf } from './read.ts'

export async function zipFiles(files: OutputFile[]): Promise<Blob> {
  const entries = new Map<string, Uint8Array>()
  for (const { path, content } of files) {
    // `a.json` and `a.yaml` convert to one name, and neither may be lost.
    let free = path
    for (let count = 2; entries.has(free); count++) free = path.replace(/\.\w+$/, ` (${count})$&`)
    entries.set(free, new Uint8Array(await content.arrayBuffer()))
  }
  return blobOf(zipSync(Object.fromEntries(entries)))
}
