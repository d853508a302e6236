import { createRandom } from '../support/random.ts'
import { MAIN, RESOURCES } from './boot.ts'

/** The spellings of each setting, the canonical one first. */
export const VALUES = [
  ['app.api-url', 'app.apiUrl', 'app.api_url', 'APP.API_URL', 'app.apiurl'],
  ['my-shop.item-price', 'myShop.itemPrice', 'my_shop.item-price'],
  ['app.title', 'App.Title', 'app[title]'],
  ['mode'],
]
export const LISTS = [['app.allowed-hosts', 'app.allowedHosts', 'app.allowed_hosts']]

const PROFILES = ['dev', 'prod', 'eu', 'qa']
const CONDITIONS = [
  ...PROFILES,
  'default',
  '!dev',
  'dev,eu',
  'prod & eu',
  '!(qa | eu)',
  '${env:qa}',
]

/** Each file that can be imported, with the ways to name it. One imports only those after it. */
const IMPORTS = [
  [`${RESOURCES}a`, 'classpath:a.properties', 'classpath:/a.properties'],
  [`${RESOURCES}conf/application`, 'classpath:conf/', 'classpath:conf/application.properties'],
  ['local', 'file:local.properties', 'file:./${place:local}.properties'],
  [`${RESOURCES}b`, 'classpath:b.properties', `file:${RESOURCES}b.properties`],
  [`${RESOURCES}conf/c`, 'classpath:conf/c.properties'],
]

/** Maven modules that are dense in documents, profiles, imports, spellings and placeholders. */
export function randomModules(seed, count) {
  const { below, pick } = createRandom(seed)
  const chance = (percent) => below(100) < percent
  const some = (make, most) => Array.from({ length: 1 + below(most) }, make)
  const profiles = () => some(() => pick(PROFILES), 2)
  let serial = 0

  const list = (key, items) =>
    pick([
      [`${key}=${items}`],
      [`${key}[]=${items}`],
      items.map((item, index) => `${key}[${index}]=${item}`),
    ])

  /** A value of its own, so that it shows which line won. It refers only to later settings. */
  const value = (rank) => {
    const own = `v${serial++}`
    if (!chance(30)) return own
    const later = VALUES.slice(rank + 1).flat()
    const name = pick([...later, 'spring.profiles.active', 'env'])
    const item = `${pick(LISTS[0])}[${below(3)}]`
    return own + pick([`\${${name}}`, `\${${name}:-}`, `\${no:\${${name}:-}}`, `\${${item}:-}`])
  }

  const location = (path, rank) => {
    const [target, ...names] = pick(IMPORTS.slice(rank))
    const folder = path.slice(0, path.lastIndexOf('/') + 1)
    const relative = target.startsWith(folder) ? [`${target.slice(folder.length)}.properties`] : []
    return (chance(85) ? 'optional:' : '') + pick([...names, ...relative])
  }

  const document = (path, rank, isConditional, isOfProfile) => {
    const lines = []
    if (isConditional) lines.push(`spring.config.activate.on-profile=${pick(CONDITIONS)}`)
    // Spring refuses most of these in such places, which would leave little to compare.
    const odds = isConditional || isOfProfile ? 1 : 15
    for (const key of ['active', 'include', 'default', `group.${pick(PROFILES)}`])
      if (chance(odds)) lines.push(...list(`spring.profiles.${key}`, profiles()))
    if (chance(odds)) lines.push(`env=${pick(PROFILES)}`)
    if (rank < IMPORTS.length && chance(45)) {
      const group = () => some(() => location(path, rank), chance(15) ? 2 : 1).join(';')
      lines.push(...list('spring.config.import', some(group, 2)))
    }
    for (const [index, spellings] of VALUES.entries())
      if (chance(30)) lines.push(`${pick(spellings)}=${value(index)}`)
    if (chance(25))
      lines.push(
        ...list(
          pick(LISTS[0]),
          some(() => `i${serial++}`, 3),
        ),
      )
    return lines.join('\n')
  }

  const file = (path, rank, isOfProfile) =>
    some((_, index) => document(path, rank, chance(index ? 60 : 5), isOfProfile), 3).join(
      '\n#---\n',
    )

  return Array.from({ length: count }, () => {
    const files = {}
    const paths = [MAIN.replace('.properties', ''), ...IMPORTS.map(([path]) => path)]
    for (const [rank, path] of paths.entries()) {
      if (rank === 0 || chance(90)) files[`${path}.properties`] = file(path, rank, false)
      for (const profile of [...PROFILES, 'default'])
        if (chance(rank === 0 ? 40 : 15))
          files[`${path}-${profile}.properties`] = file(path, rank, true)
    }
    return { files, profiles: chance(60) ? profiles() : [] }
  })
}
