import { memfs } from 'memfs'
import { expect, test } from 'vitest'
import { createProject } from '../src/index.ts'

function load(text, options = {}, siblings = {}) {
  const { fs } = memfs({ 'app.properties': text, ...siblings }, '/app')
  const project = createProject('/app', options, fs)
  const loaded = project.load('/app/app.properties')
  return { ...loaded, project, declaration: fs.readFileSync('/app/app.properties.d.ts', 'utf8') }
}

test('an entry that is commented out reaches neither hover nor, as a credential, the source map', () => {
  const { declaration, module } = load('# Kept.\n#db.host=internal\n#db.password=hunter2\na=1')
  expect(declaration).toContain('Kept.')
  expect(declaration).not.toMatch(/internal|hunter2/)
  expect(module.map().sourcesContent).toEqual(['\n\n\na=1'])
})

test('hover shows a placeholder, not what the environment put there', () => {
  const { declaration, module } = load('region=${REGION}', { placeholders: { REGION: 'north' } })
  expect(module.code).toContain('north')
  expect(declaration).toContain('`${REGION}`')
})

test('a flood of warnings is cut short', () => {
  const { warnings } = load('a=1\n'.repeat(1001))
  expect(warnings).toHaveLength(21)
  expect(warnings.at(-1).heading).toContain('980 more')
})

test("a Spring profile's file that cannot stand alone is no error until it is imported", () => {
  const { project } = load(
    'host=a',
    { dialect: 'spring', placeholders: true },
    { 'app-dev.properties': 'url=${host}' },
  )
  expect(project.typings().sync().errors).toEqual([])
  expect(project.load('/app/app-dev.properties').errors).toHaveLength(1)
})
