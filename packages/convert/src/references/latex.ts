import type { Settings } from '../format.ts'
import type { Model } from '../model.ts'
import { referenceOf } from './reference.ts'

export function write(model: Model, settings: Settings): string {
  const { title, header, tables } = referenceOf(model, settings)
  const column = `p{${(0.88 / header.length).toFixed(2)}\\linewidth}`
  const line = (cells: string[]) => `${cells.map(escape).join(' & ')} \\\\\n`
  const sections = tables.map(
    (table) => String.raw`
\subsection*{${escape(table.title)}}

\begin{longtable}{${column.repeat(header.length)}}
${line(header)}\hline
\endhead
${table.rows.map(line).join('')}\end{longtable}
`,
  )
  return `\\documentclass{article}
\\usepackage[T1]{fontenc}
\\usepackage[margin=2cm]{geometry}
\\usepackage{longtable}
% LaTeX has these already. They are for converters, such as pandoc.
\\providecommand{\\textquotesingle}{^^27}
\\providecommand{\\textquotedbl}{^^22}
\\providecommand{\\textasciigrave}{^^60}

\\begin{document}

\\section*{${escape(title)}}
${sections.join('')}
\\end{document}
`
}

const NAMES: Record<string, string> = {
  '\\': 'textbackslash',
  '~': 'textasciitilde',
  '^': 'textasciicircum',
  '`': 'textasciigrave',
  '<': 'textless',
  '>': 'textgreater',
  "'": 'textquotesingle',
  '"': 'textquotedbl',
}

/** Braces keep `[` and `*` from the `\\` before them, and `--` and `,,` from becoming one sign. */
function escape(text: string): string {
  return text.replace(/[\\~^`<>'"\n{}$&#%_[\]*]|([-,])(?=\1)/g, (character) => {
    if (character === '\n') return ' \\newline{}'
    if (NAMES[character]) return `\\${NAMES[character]}{}`
    return '[]*-,'.includes(character) ? `{${character}}` : `\\${character}`
  })
}
