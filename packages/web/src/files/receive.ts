import { errands } from '../work/engine.ts'
import type { InputFile } from '../worker/contract.ts'

const isPassedOver = (name: string) => name.startsWith('.') || name === 'node_modules'

/** The files of a drop. It must be called during the event, after which the items are gone. */
export async function droppedFiles({ items }: DataTransfer): Promise<InputFile[]> {
  const dropped = Array.from(items, async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()]
    if (entry?.isDirectory) return chosenAmong(await filesBelow(entry))
    return file ? [{ path: file.name, content: file }] : []
  })
  return (await Promise.all(dropped)).flat()
}

/** The files of an `<input type="file">`. */
export async function pickedFiles(files: File[]): Promise<InputFile[]> {
  if (!files[0]?.webkitRelativePath)
    return files.map((file) => ({ path: file.name, content: file }))
  const found = files.map((file) => ({ path: file.webkitRelativePath, content: file }))
  return chosenAmong(found.filter(({ path }) => !path.split('/').slice(1).some(isPassedOver)))
}

async function chosenAmong(found: InputFile[]): Promise<InputFile[]> {
  const chosen = await errands.run('choose', found)
  return chosen.sort((a, b) => (a.path < b.path ? -1 : 1))
}

async function filesBelow(entry: FileSystemEntry): Promise<InputFile[]> {
  if (entry.isFile) {
    const content = await new Promise<File>((...ends) =>
      (entry as FileSystemFileEntry).file(...ends),
    )
    return [{ path: entry.fullPath.slice(1), content }]
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader()
  const nextBatch = () => new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends))
  const children: FileSystemEntry[] = []
  for (let batch; (batch = await nextBatch()).length > 0;) children.push(...batch)
  const below = children.filter(({ name }) => !isPassedOver(name)).map(filesBelow)
  return (await Promise.all(below)).flat()
}
