import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { convert, formatOf } from '../src/index.ts'
import { entriesIn, warningsOf } from './entries.ts'

test('a file’s name tells its format', () => {
  expect(formatOf('a/de.XLF')).toMatchObject({ name: 'xliff', binary: false, canWrite: true })
  expect(formatOf('a.docx')).toMatchObject({ binary: true, canRead: true, canWrite: false })
  expect(formatOf('a.ods')).toBeUndefined()
})

describe('XLIFF', () => {
  const v1 = (body) =>
    `<xliff version="1.2"><file target-language="de"><body>\n${body}</body></file></xliff>`
  const v2 = (body) => `<xliff version="2.0" trgLang="de"><file id="f">\n${body}</file></xliff>`
  const unit = (target, more = '') =>
    `<trans-unit id="a"${more}><source>A</source>${target}</trans-unit>`
  const OTHER = '<trans-unit id="z"><source>Z</source><target>z</target></trans-unit>'

  test.each([
    [
      'a name',
      v1(`<group>${unit('<target><![CDATA[<b>]]></target>', ' resname="b"')}</group>`),
      { b: '<b>' },
    ],
    [
      'a suggestion',
      v1(unit('<target>x</target><alt-trans><target>y</target></alt-trans>')),
      { a: 'x' },
    ],
    [
      'codes',
      v1(unit('<target><mrk>x <ph>{0}</ph></mrk><x equiv-text="{1}"/></target>')),
      { a: 'x {0}{1}' },
    ],
    ['a copied source', v1(unit('<target state="new">A</target>') + OTHER), { z: 'z' }],
    ['an edit that is still new', v1(unit('<target state="new">x</target>')), { a: 'x' }],
    ['an empty target', v1(unit('<target/>') + OTHER), { z: 'z' }],
    ['a final empty target', v1(unit('<target state="final"/>')), { a: '' }],
    [
      'a locked group',
      v1(`<group translate="no">${unit('<target>x</target>')}</group>${OTHER}`),
      { z: 'z' },
    ],
    [
      'segments in another order',
      v2(`<unit id="a"><segment><source>A.</source><target order="3">x.</target></segment>
        <ignorable><source> </source></ignorable>
        <segment><source>B.</source><target order="1">y.</target></segment></unit>`),
      { a: 'y. x.' },
    ],
    [
      'original data',
      v2(`<unit id="1" name="a"><originalData><data id="p">{0}</data><data id="o">[</data><data id="c">]</data></originalData>
        <segment><source/><target><pc dataRefStart="o" dataRefEnd="c"><ph dataRef="p"/></pc><cp hex="0001"/></target></segment></unit>`),
      { a: '[{0}]\x01' },
    ],
  ])('with %s is read', async (_, xliff, entries) => {
    expect(await entriesIn(xliff, 'xliff')).toEqual(entries)
  })

  test.each([
    [v1(unit('<target><x id="1"/></target>')), '2:46: The file does not say what text this <x>'],
    [
      v2(
        '<unit id="a"><segment><source>A</source><target>x</target></segment><segment><source>B</source></segment></unit>',
      ),
      '2:1: Only some segments of "a" are translated',
    ],
    [v1(unit('<target>a & b</target>')), '2:50: This is not valid XML'],
    [`${v1('')}\n<`, '3:1: This is not valid XML'],
    ['<properties/>', '1:1: Expected XLIFF'],
    [
      `<!DOCTYPE x [<!ENTITY e SYSTEM "a.txt">]>${v1(unit('<target>&e;</target>'))}`,
      'never fetched',
    ],
    [v1('<group>'.repeat(300) + '</group>'.repeat(300)), 'limit of 256 levels'],
  ])('is refused where a text would be lost: %#', async (xliff, problem) => {
    await expect(convert(xliff, { from: 'xliff' })).rejects.toThrow(problem)
  })
})

describe('PO', () => {
  test.each([
    ['msgid "Open"\nmsgstr "Auf"\n\n#~ msgid "x"\n#~ msgstr "y"', { Open: 'Auf' }],
    [
      '#: a.c:1\nmsgid "x"\nmsgstr "1"\nmsgctxt "menu"\nmsgid "x"\nmsgstr "2"',
      { x: '1', 'menu.x': '2' },
    ],
    [
      'msgid "day"\nmsgid_plural "days"\nmsgstr[0] "Tag"\nmsgstr[1] "Tage"',
      { 'day[0]': 'Tag', 'day[1]': 'Tage' },
    ],
    ['msgid "a"\r\nmsgstr ""\r\n"\\303\\274"\r\n"\\x41\\t"', { a: 'üA\t' }],
  ])('%j is read', async (po, entries) => {
    expect(await entriesIn(po, 'po')).toEqual(entries)
  })

  test.each([
    ['msgid "a"\nmsgstr "say "hi""', '2:14: This is not valid PO: expected msgid. A quote'],
    ['msgid "a"\nmsgstr "x\ny"', '2:10: This is not valid PO: this text is never closed'],
    ['msgid "a"\nmsgstr "C:\\users"', '2:11: This is not valid PO: unknown escape'],
    ['msgid "a"\n', '2:1: This is not valid PO: expected msgstr'],
  ])('%j is refused at its line', async (po, problem) => {
    await expect(convert(po, { from: 'po' })).rejects.toThrow(problem)
  })
})

describe('XLSX', () => {
  /** A workbook whose second row is the key `a` and `cell`. The style 1 is a date, and 2 a percentage. */
  async function workbook(cell) {
    const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`
    const parts = {
      'xl/worksheets/sheet1.xml': `<worksheet><sheetData><row>${text('key')}${text('value')}</row><row r="7">${text('a')}${cell}</row></sheetData></worksheet>`,
      'xl/styles.xml':
        '<styleSheet><cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="9"/></cellXfs></styleSheet>',
    }
    const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])
    return zipSync({
      ...unzipSync(await convert('', { to: 'xlsx' })),
      ...Object.fromEntries(files),
    })
  }

  test.each([
    ['<c><v>0.10000000000000001</v></c>', '0.1', 0],
    ['<c t="b"><v>1</v></c>', 'true', 0],
    ['<c t="str"><f>B1</f><v>x</v></c>', 'x', 0],
    ['<c t="inlineStr"><is><r><t>a</t></r><r><t>b</t></r><rPh><t>c</t></rPh></is></c>', 'ab', 0],
    ['<c s="1"><v>45293</v></c>', '2024-01-02', 1],
    ['<c s="2"><v>0.07</v></c>', '7%', 1],
  ])('%s is %s', async (cell, value, warnings) => {
    expect(await entriesIn(await workbook(cell), 'xlsx')).toEqual({ a: value })
    expect(await warningsOf(await workbook(cell), { from: 'xlsx' })).toHaveLength(warnings)
  })

  test.each([
    ['<c r="B7" t="e"><v>#NAME?</v></c>', '7:1: Cell B7 is a formula that gives no text'],
    ['<c r="ZZZZZZ7"><v>1</v></c>', 'past the last column'],
  ])('%s is refused', async (cell, problem) => {
    await expect(convert(await workbook(cell), { from: 'xlsx' })).rejects.toThrow(problem)
  })

  test('a worksheet of notes before the texts is passed over, with a warning', async () => {
    const parts = unzipSync(await convert('a=1', { to: 'xlsx' }))
    const prepend = (path, before, xml) =>
      (parts[path] = strToU8(strFromU8(parts[path]).replace(before, `${xml}$&`)))
    prepend('xl/workbook.xml', '<sheet ', '<sheet name="Notes" r:id="notes"/>')
    prepend(
      'xl/_rels/workbook.xml.rels',
      '<Relationship ',
      '<Relationship Id="notes" Target="notes.xml"/>',
    )
    parts['xl/notes.xml'] = strToU8(
      '<worksheet><row><c t="str"><v>Due in May</v></c></row></worksheet>',
    )
    expect(await entriesIn(zipSync(parts), 'xlsx')).toEqual({ a: '1' })
    expect(await warningsOf(zipSync(parts), { from: 'xlsx' })).toMatchObject([
      { message: expect.stringContaining('"Notes"') },
    ])
  })

  test('the header is frozen', async () => {
    const sheet = unzipSync(await convert('a=1', { to: 'xlsx' }))['xl/worksheets/sheet1.xml']
    expect(strFromU8(sheet)).toMatch(/<pane [^>]*ySplit="1"[^>]*state="frozen"/)
  })

  test('a text that Excel cannot hold is refused', async () => {
    await expect(convert(`a=${'x'.repeat(2 ** 15)}`, { to: 'xlsx' })).rejects.toThrow('32,767')
  })
})
