import type { Macro, Node } from '@unified-latex/unified-latex-types'
import { printRaw } from '@unified-latex/unified-latex-util-print-raw'
import { powerSign } from './power.ts'

// oxfmt-ignore
const SYMBOLS: Record<string, string> = {
  textbackslash: '\\', textasciitilde: '~', textasciicircum: '^', textasciigrave: '`', textless: '<',
  textgreater: '>', textbar: '|', textunderscore: '_', textquotesingle: "'", textquotedbl: '"',
  ldots: '…', dots: '…', ss: 'ß', o: 'ø', O: 'Ø', ae: 'æ', aa: 'å', euro: '€', pounds: '£',
  copyright: '©', TeX: 'TeX', LaTeX: 'LaTeX', newline: '\n', par: '\n', '\\': '\n',
  l: 'ł', L: 'Ł', oe: 'œ', AE: 'Æ', AA: 'Å', i: 'i', textdegree: '°', texteuro: '€', textendash: '–',
  textemdash: '—', quad: ' ', ',': ' ', ';': ' ', '-': '', '/': '', '@': '', '!': '',
}

// oxfmt-ignore
const ACCENTS: Record<string, string> = {
  '`': '\u0300', "'": '\u0301', '^': '\u0302', '~': '\u0303', '"': '\u0308', c: '\u0327', v: '\u030c',
  H: '\u030b', r: '\u030a', u: '\u0306', k: '\u0328', '=': '\u0304', '.': '\u0307',
}

/** Macros whose arguments are not text of the page. */
const SILENT =
  /^(label|footnote|thanks|index|[hv]space|c(mid)?(line|rule)|includegraphics|setlength|input|include|color|caption|(top|mid|bottom)rule|hline|noalign|end(first)?head|end(last)?foot|def|labelenum\w+|setcounter|usepackage|documentclass|sout|st)$/

/** Macros that only style or place text. Any that is in none of these lists stays as it is written. */
const STYLING =
  /^(text(bf|it|tt|sf|rm|sc|sl|up|md|normal|color)|(bf|md)series|(tt|sf|rm)family|(it|sc|sl|up)shape|bf|it|tt|em|emph|underline|uline|ul|[mf]box|href|hyper(ref|link|target)|texorpdfstring|passthrough|multi(column|row)|makecell|centering|ragged(right|left)|arraybackslash|noindent|strut|tightlist|maketitle|tableofcontents|(new|clear)page|(small|med|big)skip|[hv]fill|tiny|(script|footnote|normal)size|small|large|huge|protect|relax)$/i

/** What stands for `%` in a URL while it is parsed, since there it starts no comment. */
export const URL_PERCENT = '\uFDD0'

/** A macro's last argument in braces, which for `\textbf`, `\href` and their like is the text. */
export function lastArgument({ args = [] }: Macro): Node[] {
  return args.findLast(({ openMark }) => openMark === '{')?.content ?? []
}

export function isMacro(node: Node | undefined, ...names: string[]): boolean {
  return node?.type === 'macro' && names.includes(node.content)
}

function isAccent({ args, content }: Macro): boolean {
  return !args && Object.hasOwn(ACCENTS, content)
}

function isNamedSymbol(node: Node | undefined): boolean {
  return node?.type === 'macro' && /^\w/.test(node.content) && Object.hasOwn(SYMBOLS, node.content)
}

/** What a macro such as `\ldots` prints, or an escaped sign such as `\%`. */
function symbolOf(name: string): string | undefined {
  if (Object.hasOwn(SYMBOLS, name)) return SYMBOLS[name]
  return /^\W$/.test(name) ? name : undefined
}

export function splitAt(nodes: Node[], isSeparator: (node: Node) => boolean): Node[][] {
  const runs: Node[][] = [[]]
  for (const node of nodes) {
    if (isSeparator(node)) runs.push([])
    else runs.at(-1)!.push(node)
  }
  return runs
}

/**
 * The text that nodes print. `expand` gives that of a command which the document defines, and
 * `wrap` is what a line end in the source becomes.
 */
export function printed(
  nodes: Node[],
  expand: (name: string) => string | undefined,
  wrap = ' ',
): string {
  const print = (inner: Node[]): string => {
    const pieces: string[] = []
    let accent: string | undefined
    let isUnknown = false
    for (const [index, node] of inner.entries()) {
      // The groups after a macro that is not known are its arguments.
      const known: string | undefined =
        isUnknown && node.type === 'group' ? undefined : printOne(node, inner[index - 1])
      isUnknown = known === undefined
      let text = known ?? printRaw(node)
      if (accent && text.trim())
        text = text.replace(/\p{L}/u, (letter) => (letter + accent).normalize())
      if (text.trim() || node.type === 'macro') accent = undefined
      if (node.type === 'macro' && isAccent(node)) accent = ACCENTS[node.content]
      else pieces.push(text)
    }
    return pieces.join('')
  }

  /** Undefined for a macro that is not known. */
  function printOne(node: Node, before: Node | undefined): string | undefined {
    switch (node.type) {
      case 'string':
        return node.content === '~' ? ' ' : node.content
      case 'whitespace':
      case 'comment': {
        const endsLine =
          node.type === 'comment' || node.position?.start.line !== node.position?.end.line
        // TeX takes the space after a command's name for the end of that name.
        const isEaten = isMacro(before, 'newline', '\\') || (!endsLine && isNamedSymbol(before))
        if (isEaten) return ''
        return endsLine ? wrap : ' '
      }
      case 'parbreak':
        return '\n'
      case 'inlinemath':
        return /\\[a-z]/i.test(printRaw(node)) ? printRaw(node) : print(node.content)
      case 'verb':
      case 'verbatim':
        return node.content
      case 'macro': {
        const name = node.content
        if (SILENT.test(name) || isAccent(node)) return ''
        if (name === 'url')
          return printRaw(lastArgument(node))
            .replaceAll(URL_PERCENT, '%')
            .replace(/\\(?=[%#&_])/g, '')
        if (name === 'textsuperscript') {
          const raised = print(lastArgument(node))
          return powerSign(raised) + raised
        }
        if (name === '^' || name === '_') return name + print(node.args?.[0]?.content ?? [])
        const text = expand(name) ?? symbolOf(name)
        if (text !== undefined) return text
        return STYLING.test(name) ? print(lastArgument(node)) : undefined
      }
      default:
        return print(node.content ?? [])
    }
  }

  return print(nodes).replaceAll(' \n', '\n').trim()
}
