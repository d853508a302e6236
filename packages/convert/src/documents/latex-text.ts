import type { Macro, Node } from '@unified-latex/unified-latex-types'

// oxfmt-ignore
const SYMBOLS: Record<string, string> = {
  textbackslash: '\\', textasciitilde: '~', textasciicircum: '^', textasciigrave: '`', textless: '<',
  textgreater: '>', textbar: '|', textunderscore: '_', textquotesingle: "'", textquotedbl: '"',
  ldots: '…', dots: '…', ss: 'ß', o: 'ø', O: 'Ø', ae: 'æ', aa: 'å', euro: '€', pounds: '£',
  copyright: '©', TeX: 'TeX', LaTeX: 'LaTeX', today: '\\today', newline: '\n', par: '\n', '\\': '\n',
  quad: ' ', ',': ' ', ';': ' ', '-': '', '/': '', '@': '', '!': '',
}

// oxfmt-ignore
const ACCENTS: Record<string, string> = {
  '`': '\u0300', "'": '\u0301', '^': '\u0302', '~': '\u0303', '"': '\u0308', c: '\u0327', v: '\u030c',
}

/** Macros whose arguments are not text of the page. */
const SILENT =
  /^(label|footnote|thanks|index|[hv]space|c(mid)?(line|rule)|includegraphics|setlength|input|include|color|caption|(top|mid|bottom)rule)$/

/** A macro's last argument in braces, which for `\textbf`, `\href` and their like is the text. */
export function lastArgument({ args = [] }: Macro): Node[] {
  return args.findLast(({ openMark }) => openMark === '{')?.content ?? []
}

export function isMacro(node: Node | undefined, ...names: string[]): boolean {
  return node?.type === 'macro' && names.includes(node.content)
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
  const print = (inner: Node[]) => {
    const pieces: string[] = []
    let accent: string | undefined
    for (const [index, node] of inner.entries()) {
      let text = printOne(node, inner[index - 1])
      if (accent && text.trim())
        text = text.replace(/\p{L}/u, (letter) => (letter + accent).normalize())
      if (text.trim() || node.type === 'macro') accent = undefined
      if (node.type === 'macro' && !node.args && Object.hasOwn(ACCENTS, node.content))
        accent = ACCENTS[node.content]
      else pieces.push(text)
    }
    return pieces.join('')
  }

  function printOne(node: Node, before: Node | undefined): string {
    switch (node.type) {
      case 'string':
        return node.content === '~' ? ' ' : node.content.replaceAll('\uFDD0', '%')
      case 'whitespace':
      case 'comment': {
        const endsLine =
          node.type === 'comment' || node.position?.start.line !== node.position?.end.line
        return isMacro(before, 'newline', '\\') ? '' : endsLine ? wrap : ' '
      }
      case 'parbreak':
        return '\n'
      case 'verb':
      case 'verbatim':
        return node.content
      case 'macro': {
        const name = node.content
        if (SILENT.test(name)) return ''
        if (name === '^' || name === '_') return name + print(node.args?.[0]?.content ?? [])
        const symbol = Object.hasOwn(SYMBOLS, name)
          ? SYMBOLS[name]
          : /^\W$/.test(name)
            ? name
            : undefined
        return expand(name) ?? symbol ?? print(lastArgument(node))
      }
      default:
        return print(node.content ?? [])
    }
  }

  return print(nodes).replaceAll(' \n', '\n').trim()
}
