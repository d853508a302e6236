export interface Character {
  character: string
  at: number
  /** Whether quoting took away any meaning it has. */
  quoted: boolean
}

export interface Unquoted {
  characters: Character[]
  /** The offsets of the apostrophes that start and end quotations, in turn. */
  marks: number[]
}

/** The rule that all of `java.text` shares: `''` is an apostrophe, and a single one quotes. */
export function unquote(text: string): Unquoted {
  const characters: Character[] = []
  const marks: number[] = []
  for (let at = 0; at < text.length; at++) {
    const character = text[at]!
    if (character !== "'") characters.push({ character, at, quoted: marks.length % 2 === 1 })
    else if (text[at + 1] === "'") characters.push({ character, at: at++, quoted: true })
    else marks.push(at)
  }
  return { characters, marks }
}
