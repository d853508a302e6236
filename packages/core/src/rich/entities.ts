/** HTML's whole table would be ten times the size of all rich text. */
// oxfmt-ignore
const NAMED: Record<string, string> = {
  amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0', shy: '\u00ad',
  ndash: '–', mdash: '—', hellip: '…', middot: '·', bull: '•', times: '×', larr: '←', rarr: '→',
  lsquo: '‘', rsquo: '’', ldquo: '“', rdquo: '”', laquo: '«', raquo: '»',
  copy: '©', reg: '®', trade: '™', euro: '€', szlig: 'ß',
  // These follow a letter, as in `&eacute;`.
  grave: '\u0300', acute: '\u0301', circ: '\u0302', tilde: '\u0303', uml: '\u0308', cedil: '\u0327',
}

const ENTITY = /&(?:#(\d+|x[\da-f]+)|([a-z])(grave|acute|circ|tilde|uml|cedil)|([a-z]+));/gi

/** An entity that is not known stays as it is written. */
export function decodeEntities(text: string): string {
  return text.replace(ENTITY, (written, number, letter, accent, name) => {
    const code = Number(`0${number}`)
    if (code <= 0x10ffff) return String.fromCodePoint(code)
    const known = NAMED[accent ?? name]
    return typeof known === 'string' ? `${letter ?? ''}${known}`.normalize() : written
  })
}
