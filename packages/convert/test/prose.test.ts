import { describe, expect, test } from 'vitest'
import { describeWith } from '../../../test/support/requirements.ts'
import { convert } from '../src/index.ts'
import { entriesIn, fixture, warningsOf } from './entries.ts'

const proseIn = (input, from, options = {}) => entriesIn(input, from, { ...options, prose: true })

describe('a page of headings, paragraphs and lists', () => {
  const PAGE = {
    paragraph1: 'Welcome aboard.',
    'your.trip.title': 'Your trip',
    'your.trip.paragraph1': 'Note: we sail at ten. Come early.',
    'your.trip.paragraph2': 'Pier 4\nKiel',
    'your.trip.luggage.title': 'Luggage',
    'your.trip.luggage.item1': 'One bag or two',
    'your.trip.luggage.item2': 'No pets',
    'help.title': 'Help',
    'help.paragraph1': 'Ask us.',
  }

  test.each([
    [
      'markdown',
      'Welcome aboard.\n\n# Your trip\n\nNote: we sail at *ten*.\nCome early.\n\nPier 4\\\nKiel\n\n## Luggage\n\n- One bag\n  or two\n  - No pets\n\n<script>x()</script>\n\n# Help\n\nAsk [us](a.html).',
    ],
    [
      'typst',
      'Welcome aboard.\n= Your trip\nNote: we sail at _ten_.\nCome early.\n\nPier 4 \\\nKiel\n#image("a.png")\n== Luggage\n- One bag\n  or two\n  - No pets\n= Help\n#align(center)[Ask us.]',
    ],
    [
      'asciidoc',
      'Welcome aboard.\n\n== Your trip\n\nNote: we sail at _ten_.\nCome early.\n\nPier 4 +\nKiel\n\n=== Luggage\n\n* One bag\nor two\n** No pets\n\n== Help\n\nAsk us.',
    ],
    [
      'rst',
      'Welcome aboard.\n\nYour trip\n=========\n\nNote: we sail at *ten*.\nCome early.\n\n| Pier 4\n| Kiel\n\n.. image:: a.png\n\nLuggage\n-------\n\n- One bag\n  or two\n\n  - No pets\n\nHelp\n====\n\n.. note:: Ask\n   us.',
    ],
    [
      'latex',
      'Welcome aboard.\n\\section{Your trip}\nNote: we sail at \\emph{ten}.\nCome early.\n\nPier 4\\\\\nKiel\n\\subsection{Luggage}\n\\begin{itemize}\\item One bag\nor two\n\\item No pets\\end{itemize}\n\\section{Help}\nAsk us.',
    ],
  ])('in %s has each text under its headings, with any line ends', async (from, page) => {
    expect(await proseIn(page, from)).toEqual(PAGE)
    expect(await proseIn(page.replaceAll('\n', '\r\n'), from)).toEqual(PAGE)
  })

  test('is an error without the option, which names it', async () => {
    await expect(convert('# Help\n\nAsk us.', { from: 'markdown' })).rejects.toThrow('--prose')
  })
})

test.each([
  'handbook.md',
  'handbook-pandoc.docx',
  'handbook-libreoffice.docx',
  'handbook-libreoffice.doc',
])('%s loses no text, and its tables keep their keys', async (file) => {
  expect(await proseIn(fixture(file), file.split('.')[1])).toMatchObject({
    'ferry.handbook.title': 'Ferry handbook',
    'ferry.handbook.database.paragraph1': 'Database Host: db.ferry.test',
    'ferry.handbook.database.item4': 'Oslo',
    'ferry.handbook.database.owner': 'Marta Lind',
    'ferry.handbook.mail.paragraph1': 'The next table explains its rows.',
    'ferry.handbook.servers.north.port': '8080',
  })
  expect(await warningsOf(fixture(file), { file, prose: true })).toEqual([])
})

test.each(['slides-pandoc.pptx', 'slides-libreoffice.pptx'])(
  '%s gives its bodies',
  async (file) => {
    expect(await proseIn(fixture(file), 'pptx')).toEqual({
      'slide1.title': 'Launch plan',
      'slide1.item1': 'Release Date: 4 May',
      'slide1.item2': 'Owner: Marta Lind',
      'slide1.notes': 'Thank the harbour crew.',
      'slide2.title': 'Limits',
      'slide2.max.seats': '240',
      'slide3.title': 'Questions',
      'slide3.paragraph1': 'Ask us anything you like.',
    })
  },
)

describeWith(['djvutxt'], 'DjVu', () => {
  test('gives paragraphs in place of lines', async () => {
    expect(await proseIn(fixture('scan.djvu'), 'djvu')).toEqual({
      'page.1.paragraph1': 'Ferry timetable Grüße from "Kiel" ()',
      'page.3.paragraph1': 'Last boat: 22:15',
    })
  })
})

test('headings that repeat, or have no word, still give keys of their own', async () => {
  expect(await proseIn('# Use\na\n# Use\nb\n# ???\nc', 'markdown', { delimiter: '_' })).toEqual({
    use_title: 'Use',
    use_paragraph1: 'a',
    use_2_title: 'Use',
    use_2_paragraph1: 'b',
    section_title: '???',
    section_paragraph1: 'c',
  })
})

test('what has a key of its own keeps it', async () => {
  const markdown = '---\ntitle: Ferry\nlang: en\n---\n\n- `save` -- "Save"'
  expect(await proseIn(markdown, 'markdown')).toEqual({ title: 'Ferry', lang: 'en', save: 'Save' })
  expect(await proseIn('= Ferry\n\n.Bring\n* Food', 'asciidoc')).toEqual({
    'document.title': 'Ferry',
    paragraph1: 'Bring',
    item1: 'Food',
  })
})
