import { MODULE_ID } from '@propkit/compiler'
import type { Plugin } from 'rolldown'
import { rollupHooks } from './rollup.ts'
import type { Session } from './session.ts'

export function rolldownHooks(session: Session): Partial<Plugin> {
  return {
    ...rollupHooks(session),
    options({ cwd }) {
      if (cwd) session.setRoot(cwd)
    },
    load: {
      filter: { id: MODULE_ID },
      handler(id) {
        // Rolldown drops the unused keys of a default export only from JSON.
        const module = session.load(this, id, { prefersJson: true })
        return module && { code: module.code, map: module.map?.(), moduleType: module.language }
      },
    },
  }
}
