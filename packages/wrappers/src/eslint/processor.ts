import { isUtf8 } from 'node:buffer'
import type { Linter } from 'eslint'
import { savedBytes } from './content.ts'
import { rules } from './rules.ts'

/** Keeps what was written for JavaScript away from a file's text. */
export const processor: Linter.Processor = {
  meta: { name: 'propkit/processor' },
  supportsAutofix: true,
  preprocess: (text) => [text],
  postprocess: (lists, file) =>
    lists.flat().flatMap((message) => {
      // A rule such as `no-trailing-spaces` would change values.
      if (message.ruleId)
        return Object.hasOwn(rules, message.ruleId.split('/').at(-1)!) ? message : []
      // ESLint itself removes unused directives, and then saves the file as UTF-8.
      const { fix, ...unfixed } = message
      return fix && !isUtf8(savedBytes(file) ?? new Uint8Array()) ? unfixed : message
    }),
}
