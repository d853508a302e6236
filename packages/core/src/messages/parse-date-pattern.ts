import { type Excerpt, reject } from './excerpt.ts'
import type { DateField } from './parts.ts'
import { unquote } from './quoting.ts'

const LETTERS = 'GyYMLwWDdFEuaHkKhmsSzZX'

/** The grammar of `java.text.SimpleDateFormat`. */
export function parseDatePattern(style: Excerpt): (string | DateField)[] {
  const pieces: (string | { letter: string; width: number })[] = []
  for (const { character, at, quoted } of unquote(style.text).characters) {
    const last = pieces.at(-1)
    if (quoted || !/[a-z]/i.test(character)) {
      if (typeof last === 'string') pieces[pieces.length - 1] += character
      else pieces.push(character)
    } else if (!LETTERS.includes(character)) {
      reject(style, at, `${character} means nothing in a date pattern. Put text in 'quotes'.`)
    } else if (typeof last !== 'object' || last.letter !== character) {
      pieces.push({ letter: character, width: 1 })
    } else if (++last.width > 3 && character === 'X') {
      reject(style, at, 'A time zone is X, XX or XXX.')
    }
  }

  // A month that is the only field takes the form that stands alone.
  const alone = pieces.filter((piece) => typeof piece !== 'string').length === 1
  return pieces.map((piece) =>
    typeof piece === 'string' ? piece : toField(piece.letter, piece.width, alone),
  )
}

function toField(letter: string, width: number, alone: boolean): DateField {
  if ('ML'.includes(letter)) {
    return width < 3
      ? { type: 'dateNumber', letter: 'M', width }
      : { type: 'dateName', letter: alone ? 'L' : letter, width }
  }
  if ('GEaz'.includes(letter)) return { type: 'dateName', letter, width }
  if ('wWY'.includes(letter)) return { type: 'weekNumber', letter, width }
  return { type: 'ZX'.includes(letter) ? 'zoneOffset' : 'dateNumber', letter, width }
}
