import type { Text } from '@codemirror/state'
import { Decoration, type DecorationSet } from '@codemirror/view'
import type { Problem } from '../worker/contract.ts'

/** Where a problem lies in a text that starts at `firstLine` of its file, if it is in that text. */
export function offsetOf({ line, column = 1 }: Problem, text: Text, firstLine: number) {
  const number = line === undefined ? 0 : line - firstLine + 1
  if (number < 1 || number > text.lines) return undefined
  const { from, to } = text.line(number)
  return Math.min(from + column - 1, to)
}

/** Tints the line of each problem, and underlines its character. */
export function marksOf(problems: Problem[], text: Text, firstLine: number): DecorationSet {
  const marks = problems.flatMap((problem) => {
    const offset = offsetOf(problem, text, firstLine)
    if (offset === undefined) return []
    const { from, to } = text.lineAt(offset)
    const attributes = { title: problem.message }
    const tint = Decoration.line({ class: `cm-${problem.severity}`, attributes }).range(from)
    if (offset === to) return [tint]
    return [tint, Decoration.mark({ class: 'cm-culprit' }).range(offset, offset + 1)]
  })
  return Decoration.set(marks, true)
}
