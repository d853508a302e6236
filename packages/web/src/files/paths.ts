export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** With its last slash. It is empty for a file that came without a folder. */
export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1)
}
