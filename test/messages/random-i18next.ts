import { createRandom } from '../support/random.ts'

const WORDS = [
  'a',
  'word ',
  ' ',
  "it's ",
  '<1>',
  '</1>',
  '{0}',
  '}',
  '$',
  '$&',
  '`',
  '\n',
  'é日',
  '(x)',
]
// oxfmt-ignore
const VARIABLES = [
  'name', ' name ', '- name', '-name', 'count', 'count', 'user.name', 'user.home.city', 'absent', 'context',
  'count, number', 'price, number(minimumFractionDigits: 2)', 'price, Number(maximumFractionDigits: 0; useGrouping: false)',
  'price, currency(EUR)', 'price, currency(currency: JPY)', 'price, currency', 'price, uppercase',
  'when, datetime', "when, datetime(month: long; day: 'numeric')", 'days, relativetime', 'days, relativetime(quarter)',
  'days, relativetime(range: week; numeric: auto)', 'names, list', 'names, list(type: disjunction)',
]
// oxfmt-ignore
const OPTIONS = [
  '', '', '', ', {"count": {{days}} }', ', {"count": 2}', ", {'count': 0, 'name': 'Eve'}", ', {"count": "{{days}}"}', ', {"context": "male"}',
  ', {"context": "{{gender}}"}', ', {"context": ""}', ', {"name": "Dr {{name}}"}', ', {"name": "{{user.name}}", "price": 7}',
]
const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other']
const COUNTS = [0, 0, 1, 1, 2, 3, 5, 11, 12, 21, 22, 100, 101, 1.5, -1, 1234567]
const NAMES = ['title', 'item', 'friend', 'nav.home', 'place']

/** The files of a small app in some languages, each with gaps, and calls of its messages. */
export function randomApp(seed, languages, callCount) {
  const { below, pick, text } = createRandom(seed)

  // A key nests only those before it, so that there is no cycle.
  function pattern(earlier) {
    const nesting = () => `$t(${pick(earlier)}${pick(OPTIONS)})`
    const piece = () =>
      earlier.length > 0 && below(4) === 0 ? nesting() : `{{${pick(VARIABLES)}}}`
    return (
      Array.from({ length: below(3) }, () => text(WORDS, 2) + piece()).join('') + text(WORDS, 2)
    )
  }

  const ordinals = CATEGORIES.map((category) => `_ordinal_${category}`)
  const pluralsOf = (name) => (name === 'place' ? ordinals : CATEGORIES.map((one) => `_${one}`))
  const fileOf = (isBase) =>
    Object.fromEntries(
      NAMES.flatMap((name, i) => {
        const stems = [name, ...[`${name}_male`, `${name}_2`].filter(() => below(3) === 0)]
        const keys = stems.flatMap((stem) => [
          ...(below(2) || (isBase && stem === name && i % 3 === 0) ? [stem] : []),
          ...(i % 3 ? pluralsOf(name).filter(() => below(4)) : []).map((suffix) => stem + suffix),
        ])
        return keys.map((key) => [key, `[${key}]${pattern(NAMES.slice(0, i))}`])
      }),
    )
  const files = Object.fromEntries(languages.map((tag) => [tag, fileOf(tag === 'en')]))

  const sometimes = (fields) => (below(4) ? fields : {})
  const calls = Array.from({ length: callCount }, () => {
    const locale = pick(languages)
    const key = below(4) ? pick(NAMES) : pick(Object.keys(files[locale]))
    const args = {
      ...sometimes({ count: pick(COUNTS) }),
      ...sometimes({ name: pick(['Ada', '<b>&"', '{{count}}', '$&', 7, '', null, undefined]) }),
      ...(below(2) && { context: pick(['male', 'female', '', 2]) }),
      ...(key.startsWith('place') && below(4) && { ordinal: true }),
      ...(below(5) === 0 && {
        formatParams: { price: { currency: 'USD' }, when: { year: '2-digit' } },
      }),
      gender: pick(['male', 'other kind']),
      user: { name: 'Bob', home: { city: 'Oslo' } },
      price: pick([1234.565, 0, -2.5]),
      days: pick([1, -1, 0, 3, 12]),
      when: new Date(Date.UTC(2024, below(12), 15)),
      names: ['Ada', 'Bob', 'Cy'].slice(below(3)),
    }
    return { locale, key, args }
  })
  return { files, calls }
}
