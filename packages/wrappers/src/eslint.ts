import type { ESLint, Linter } from 'eslint'
import { version } from '../../../package.json' with { type: 'json' }
import { parser } from './eslint/parser.ts'
import { processor } from './eslint/processor.ts'
import { recommendedLevels, rules } from './eslint/rules.ts'

const recommended: Linter.Config = {
  name: 'propkit/recommended',
  files: ['**/*.properties'],
  languageOptions: { parser },
  processor,
  rules: recommendedLevels,
}

const plugin: ESLint.Plugin & { configs: { recommended: Linter.Config } } = {
  meta: { name: 'propkit', namespace: 'propkit', version },
  rules,
  configs: { recommended },
}
recommended.plugins = { propkit: plugin }

export default plugin
