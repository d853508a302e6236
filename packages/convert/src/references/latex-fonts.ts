/** How a LaTeX document gets the characters of a text onto the page. */
export interface Typesetting {
  preamble: string
  /** The fonts that LuaLaTeX must find. None where pdfLaTeX will do. */
  fonts: string[]
}

/** A character that pdfLaTeX's own fonts lack. They have most Latin letters and common signs. */
export const BEYOND_PDFLATEX: RegExp =
  /[^\n -~\u00A0-\u0125\u0128-\u0137\u0139-\u013E\u0141-\u0148\u014A-\u0165\u0168-\u017E\u0218-\u021B\u2010-\u2014‘’‚“”„†‡•…‰‹›€№™←↑→↓]/u

/** It has Latin, Greek and Cyrillic. */
const MAIN_FONT = 'Noto Sans'

/** A font for some characters, and a language by which babel knows their direction and line breaks. */
interface Font {
  name: string
  characters: RegExp
  language?: string
}

// oxfmt-ignore
const LANGUAGES = {
  Arabic: 'arabic', Armenian: 'armenian', Bengali: 'bengali', Devanagari: 'hindi', Ethiopic: 'amharic',
  Georgian: 'georgian', Gujarati: 'gujarati', Gurmukhi: 'punjabi', Hebrew: 'hebrew', Kannada: 'kannada',
  Khmer: 'khmer', Lao: 'lao', Malayalam: 'malayalam', Myanmar: 'burmese', Sinhala: 'sinhala',
  Tamil: 'tamil', Telugu: 'telugu', Thai: 'thai',
}

const SIGN = /(?![\0-\xFF€№™])[\p{Sm}\p{So}]/u

const JAPANESE: Font = {
  name: 'Noto Sans CJK JP',
  characters: /[\p{sc=Hiragana}\p{sc=Katakana}]/u,
  language: 'japanese',
}
const CHINESE: Font = {
  name: 'Noto Sans CJK SC',
  characters: /[\p{sc=Han}\u3000-\u303F\uFF00-\uFF60]/u,
  language: 'chinese',
}

const FONTS: Font[] = [
  ...Object.entries(LANGUAGES).map(([script, language]) => ({
    name: `Noto Sans ${script}`,
    characters: new RegExp(`\\p{sc=${script}}`, 'u'),
    language,
  })),
  { name: 'Noto Sans CJK KR', characters: /\p{sc=Hangul}/u, language: 'korean' },
  JAPANESE,
  CHINESE,
  { name: 'Noto Sans Symbols', characters: SIGN },
  { name: 'Noto Sans Symbols2', characters: SIGN },
  { name: 'Noto Sans Math', characters: SIGN },
  { name: 'Noto Color Emoji', characters: /\p{Emoji_Presentation}/u },
]

export function typesettingOf(text: string): Typesetting {
  if (!BEYOND_PDFLATEX.test(text)) return { preamble: '\\usepackage[T1]{fontenc}', fonts: [] }

  const needed = FONTS.filter(({ characters }) => characters.test(text))
  // Japanese has Chinese characters too, in shapes of its own.
  const fonts = needed.filter((font) => font !== CHINESE || !needed.includes(JAPANESE))
  const names = [MAIN_FONT, ...fonts.map(({ name }) => name)]
  // Babel picks a font by a letter's script. For signs and punctuation, each font falls back on all.
  const fallbacks = names.map((name) => `"${name}:mode=harf"`).join(', ')
  const features = '[Renderer=Harfbuzz,Ligatures=TeXOff,RawFeature={fallback=all}]'
  const lines = [
    '\\usepackage[english,bidi=basic]{babel}',
    `\\directlua{luaotfload.add_fallback("all", {${fallbacks}})}`,
    `\\babelfont{rm}${features}{${MAIN_FONT}}`,
    ...fonts.flatMap(({ name, language }) =>
      language
        ? [
            `\\babelprovide[import,onchar=ids fonts]{${language}}`,
            `\\babelfont[${language}]{rm}${features}{${name}}`,
          ]
        : [],
    ),
    '% Report a character that these fonts lack.',
    '\\tracinglostchars=3',
  ]
  return { preamble: lines.join('\n'), fonts: names }
}

/** The first letter of a text for whose script the preamble names no font. */
export function letterWithoutFont(text: string): string | undefined {
  const others = text.match(/[^\P{L}\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{sc=Common}]/gu) ?? []
  return [...new Set(others)].find(
    (letter) => !FONTS.some(({ characters }) => characters.test(letter)),
  )
}
