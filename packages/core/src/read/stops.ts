/** The characters that matter. A line stops at the first two, plain text at three, a key at all. */
const STOPS = '\n\r\\=: \t\f'
export const IN_LINE = 2
export const IN_TEXT = 3
export const IN_KEY = 8

/**
 * Returns a function that gives the nearest of the first `count` stops, or the end of the text. A
 * search runs only once its last find is passed, so the text is searched once for each stop, by
 * native code. What one call has passed, no later one finds.
 */
export function findStops(text: string): (from: number, count: number) => number {
  const places = Array.from({ length: IN_KEY }, () => -1)
  return (from, count) => {
    let nearest = text.length
    for (let i = 0; i < count; i++) {
      // The mask turns "not found" into a place past any text that is still a small integer.
      if (places[i]! < from) places[i] = text.indexOf(STOPS[i]!, from) & (2 ** 28 - 1)
      if (places[i]! < nearest) nearest = places[i]!
    }
    return nearest
  }
}
