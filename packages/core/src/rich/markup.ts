export interface Tag<Child> {
  /** As the message spells it: `b`, `Link` or `1`. */
  tag: string
  attributes: Record<string, string>
  children: Child[]
}

export type Markup = string | Tag<Markup>

// Within single quotes, an apostrophe before a letter or a digit is text, as in a Swiss `1'234`.
const ATTRIBUTE = /\s+([\w:-]+)(?:\s*=\s*(?:"([^"]*)"|'((?:[^']|'\w)*)'|([^\s"'<>]+)))?/g
const TAG =
  /<(\/?)(\w[\w-]*)((?:\s+[\w:-]+(?:\s*=\s*(?:"[^"]*"|'(?:[^']|'\w)*'|[^\s"'<>]+))?)*)\s*(\/?)>/g

/** HTML has more tags without an end, but messages use such names as `link` for their own. */
export const VOID_TAG: RegExp = /^(br|hr|img|wbr)$/i

/** The tags of a text as a tree. One without its partner stays text. Entities are left as they are. */
export function parseMarkup(text: string): Markup[] {
  const nodes: Markup[] = []
  /** Each start tag waits in `nodes` as text, at `index`, until its end comes. */
  const waiting: [index: number, node: Tag<Markup>][] = []
  let end = 0
  // FormatJS has no tags without an end, so its users write `<br></br>`.
  text = text.replace(/<br><\/br>/g, '<br>')
  for (const match of text.matchAll(TAG)) {
    const [written, isEnd, tag = '', attributes = '', isEmpty] = match
    nodes.push(text.slice(end, match.index))
    end = match.index + written.length
    const node = { tag, attributes: parseAttributes(attributes), children: [] }
    if (isEnd) {
      const partner = waiting.findLastIndex(([, start]) => start.tag === tag)
      if (partner < 0) nodes.push(written)
      else {
        const [index, start] = waiting.splice(partner)[0]!
        start.children = nodes.splice(index + 1)
        nodes[index] = start
      }
    } else if (isEmpty || VOID_TAG.test(tag)) nodes.push(node)
    else waiting.push([nodes.push(written) - 1, node])
  }
  return [...nodes, text.slice(end)]
}

function parseAttributes(text: string): Record<string, string> {
  return Object.fromEntries(
    // The value is in one of three groups, by its kind of quotes.
    Array.from(text.matchAll(ATTRIBUTE), ([, name, ...value]) => [
      name!.toLowerCase(),
      value.join(''),
    ]),
  )
}
