import { expect, test } from 'vitest'
import { askJdk } from '../jdk/oracle.ts'
import { classPathOf } from '../support/maven.ts'
import { describeWith } from '../support/requirements.ts'
import { toField } from './beside-jdk.ts'
import { compile } from './compile.ts'

// oxfmt-ignore
const CALLS = [
  ["It's late"], ["It''s {late"], ['Use \\d{2,4}'], ['Match [a-z]{3}'], ['Match [a-z]{3}', 'a', 'b', 'c', 'd'], ['Hello {0'],
  ["It''s {0}"], ["It''s {0}", 1000], ["l'avis de {0}"], ["l'avis de {0}", 'Zed'], ['{0} and {1}', 'Ada'], ['{0}', null],
  ['{0,choice,0#none|1#{0,number,0.0}}'], ['{0,choice,0#none|1#{0,number,0.0}}', 2],
]

describeWith(['java', 'mvn'], "beside Spring's message source", () => {
  test('a call without arguments gives the text as written, and any other formats it', async () => {
    const questions = CALLS.map(([pattern, ...args]) => [pattern, 'de', ...args.map(toField)])
    const classPath = await classPathOf('boot-4')
    const expected = askJdk('SpringMessages.java', questions, { classPath })
    const given = CALLS.map(([pattern, ...args]) => {
      const { format, run } = compile(pattern, { syntax: 'spring', locale: 'de' })
      return [...new Set([format(...args), run(...args)])]
    })
    expect(given).toEqual(expected)
  })
})
