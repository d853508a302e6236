import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { convert } from '../../packages/convert/src/index.ts'
import { BEYOND_PDFLATEX } from '../../packages/convert/src/references/latex-fonts.ts'
import { warningsOf } from '../../packages/convert/test/entries.ts'
import { describeWith } from '../support/requirements.ts'
import { tempFolder } from '../support/temp.ts'

/** What an engine complains of in the reference of some values. */
async function faultsOf(engine, values) {
  const cwd = tempFolder({
    'a.tex': await convert(JSON.stringify({ a: values }), { from: 'json', to: 'latex' }),
  })
  const flags = ['-interaction=nonstopmode', '-draftmode', '\\tracinglostchars=2\\input{a}']
  const { status, stdout } = spawnSync(engine, flags, { cwd, encoding: 'utf8' })
  return { status, faults: stdout.match(/^(!|Missing character).*/gm) ?? [] }
}

test('a warning names the engine and the fonts that a text needs', async () => {
  expect(await warningsOf('a=Grüße für 5 €', { to: 'latex' })).toEqual([])
  expect(await warningsOf('a=1\nb=Привет 你好 ཀ', { to: 'latex' })).toMatchObject([
    {
      code: 'needs-lualatex',
      line: 2,
      message: expect.stringMatching(/lualatex.*Noto Sans, Noto Sans CJK SC\..*script of ཀ/),
    },
  ])
})

describeWith(['pdflatex', 'lualatex'], 'LaTeX', () => {
  test('pdfLaTeX sets every character that draws no warning', async () => {
    const all = Array.from({ length: 0x3000 }, (_, code) => String.fromCharCode(code))
    const allowed = all.filter((character) => !BEYOND_PDFLATEX.test(character))
    expect(await faultsOf('pdflatex', [allowed.join(' ')])).toEqual({ status: 0, faults: [] })
  })

  test('LuaLaTeX sets other scripts, and misses only the one that the warning names', async () => {
    expect(
      await faultsOf('lualatex', ['Привет Γειά Việt', 'مرحبا {0}', 'नमस्ते।', '✓ ≥', 'ཀ']),
    ).toMatchObject({
      faults: [expect.stringContaining('no ཀ')],
    })
  })
})
