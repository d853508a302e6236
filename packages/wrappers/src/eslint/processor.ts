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
    lists
      .flat()
      .filter(isAboutProperties)
      .map((message) => withoutHarmfulFix(message, file)),
}

/** A rule such as `no-trailing-spaces` would change values. ESLint's own messages have no rule. */
function isAboutProperties({ ruleId }: Linter.LintMessage): boolean {
  return !ruleId || Object.hasOwn(rules, ruleId.split('/').at(-1)!)
}

/** ESLint itself removes unused directives, and then saves the file as UTF-8. */
function withoutHarmfulFix(message: Linter.LintMessage, file: string): Linter.LintMessage {
  const { fix, ...unfixed } = message
  if (message.ruleId || !fix) return message
  return isUtf8(savedBytes(file) ?? new Uint8Array()) ? message : unfixed
}
