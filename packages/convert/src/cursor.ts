/** A place in a text that is read with sticky or global patterns. */
export interface Cursor {
  at: number
  /** Matches from `at`, and moves past the match where there is one. */
  take(pattern: RegExp): RegExpExecArray | null
}

export function createCursor(text: string): Cursor {
  const cursor: Cursor = {
    at: 0,
    take(pattern) {
      pattern.lastIndex = cursor.at
      const match = pattern.exec(text)
      if (match) cursor.at = pattern.lastIndex
      return match
    },
  }
  return cursor
}
