import { decodeEntities } from './entities.ts'
import { type Markup, parseMarkup, type Tag } from './markup.ts'
import { standIn, TOKEN } from './stand-in.ts'

/** Text, one of the message's own tags, or an argument that is no text, such as an element. */
export type RichPart<Value = unknown> = string | Tag<RichPart<Value>> | { value: Value }

/** A compiled message, or the text of a file without `messages`. */
export type RichMessage<Args extends unknown[]> = string | ((...args: Args) => string)

/** A message's arguments, in which whatever is shown as it is may also be an `Element`. */
export type RichArguments<Args extends unknown[], Element> = {
  [Index in keyof Args]: OrElement<Args[Index], Element>
}

type OrElement<Type, Element> = string | number extends Type
  ? Type | Element
  : Type extends Date
    ? Type
    : { [Field in keyof Type]: OrElement<Type[Field], Element> }

/** Formats a message, and gives its own tags as a tree. No argument is ever read as markup. */
export function toParts<Args extends unknown[] = []>(
  message: RichMessage<Args>,
  ...args: NoInfer<RichArguments<Args, object>>
): RichPart[]
export function toParts(message: RichMessage<unknown[]>, ...args: unknown[]): RichPart[] {
  const printed: unknown[] = []
  const text =
    typeof message === 'string' ? message : message(...args.map((arg) => standIn(arg, printed)))

  const piecesOf = (written: string): unknown[] =>
    written.split(TOKEN).map((piece, i) => (i % 2 ? printed[+piece] : decodeEntities(piece)))

  const fill = (nodes: Markup[]): RichPart[] => {
    const parts: RichPart[] = []
    for (const node of nodes) {
      if (typeof node === 'string') {
        for (const value of piecesOf(node)) append(parts, value)
      } else {
        const { tag, attributes, children } = node
        for (const name in attributes) attributes[name] = piecesOf(attributes[name]!).join('')
        parts.push({ tag, attributes, children: fill(children) })
      }
    }
    return parts
  }
  return fill(parseMarkup(text))
}

function append(parts: RichPart[], value: unknown): void {
  if (!value) return
  if (typeof value !== 'string') parts.push({ value })
  else parts.push(typeof parts.at(-1) === 'string' ? parts.pop() + value : value)
}
