import type { Plugin } from 'rolldown'
import { rollupHooks } from './rollup.ts'
import type { Session } from './session.ts'
import { BUILD, LOADED_IDS } from './virtual-modules.ts'

export function rolldownHooks(session: Session): Partial<Plugin> {
  return {
    ...rollupHooks(session),
    options({ cwd }) {
      if (cwd) session.setRoot(cwd)
    },
    load: {
      filter: { id: LOADED_IDS },
      handler(id) {
        // Rolldown drops the unused keys of a default export only from JSON.
        const module = session.load(this, id, { ...BUILD, prefersJson: true })
        return module && { code: module.code, map: module.map?.(), moduleType: module.language }
      },
    },
  }
}
