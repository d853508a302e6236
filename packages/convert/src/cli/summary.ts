import type { FileUpdate } from '../translations/update.ts'
import type { Output } from './outputs.ts'
import type { Plan } from './plan.ts'

const KEYS_SHOWN = 5

/** Says what was edited and written. One output that the call itself named goes without saying. */
export function printSummary(outputs: Output[], updates: FileUpdate[], plan: Plan): void {
  const changes = updates.flatMap((update) => summarize(update) ?? [])
  for (const line of changes) console.error(line)
  if (outputs.length === 0 && changes.length === 0) console.error('Nothing changed.')
  else if (outputs.length > 1) console.error(`Wrote ${outputs.length} files.`)
  else if (outputs[0] && outputs[0].path !== plan.file) console.error(`Wrote ${outputs[0].path}.`)
}

/** Such as `i18n/app_de.properties: changed login; added bye, hi`. It shows no value, which may be secret. */
function summarize({ path, isNew, added, changed, removed }: FileUpdate): string | undefined {
  if (isNew) return `${path}: created, with ${added.length} ${added.length === 1 ? 'key' : 'keys'}`
  const clauses = Object.entries({ changed, added, removed }).flatMap(([verb, entries]) => {
    const keys = entries.slice(0, KEYS_SHOWN).map(({ key }) => JSON.stringify(key))
    const rest = entries.length > KEYS_SHOWN ? ` and ${entries.length - KEYS_SHOWN} more` : ''
    return keys.length > 0 ? `${verb} ${keys.join(', ')}${rest}` : []
  })
  return clauses.length > 0 ? `${path}: ${clauses.join('; ')}` : undefined
}
