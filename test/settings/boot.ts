import { parseSettings } from 'propkit'
import { askJdk } from '../jdk/oracle.ts'
import { classPathOf } from '../support/maven.ts'
import { tempFolder } from '../support/temp.ts'

export const RESOURCES = 'src/main/resources/'
export const MAIN = `${RESOURCES}application.properties`

/**
 * Asks one JVM about many Maven modules, each `{ files, profiles, queries }`. An answer has a text
 * for each query of Boot.java, or is null where Spring Boot does not start.
 */
export async function askBoot(version, modules) {
  const questions = modules.map(({ files, profiles, queries }) => [
    tempFolder(files),
    profiles.join(),
    ...queries,
  ])
  return askJdk('Boot.java', questions, { classPath: await classPathOf(version) })
}

/** What propkit makes of a module: its `settings` or the code of its `error`, and its `warnings`. */
export function askPropkit({ files, profiles }, options) {
  const warnings = []
  const all = {
    dialect: 'spring',
    placeholders: true,
    profiles,
    file: MAIN,
    readFile: (path) => files[path],
    onWarning: ({ code }) => warnings.push(code),
  }
  try {
    return { settings: parseSettings(files[MAIN], { ...all, ...options }), warnings }
  } catch (error) {
    if (error.name !== 'PropertiesError') throw error
    return { error: error.code, warnings }
  }
}

/** The items of a list with commas between them, whether it is one key or one for each index. */
export function listIn(settings, name) {
  const items = Object.keys(settings)
    .filter((key) => key.startsWith(`${name}[`))
    .sort()
  return settings[name] ?? (items.length > 0 ? items.map((key) => settings[key]).join() : undefined)
}
