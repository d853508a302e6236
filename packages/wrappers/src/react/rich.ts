import {
  HARMLESS_TAG,
  harmlessAttributes,
  type RichArguments,
  type RichMessage,
  type RichPart,
  toParts,
} from '@propkit/core/rich'
import {
  cloneElement,
  createElement,
  type ElementType,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from 'react'

export type RichProps<Args extends unknown[]> = {
  message: RichMessage<Args>
  /** What to render for each of the message's tags: a component, or an element to fill. */
  tags?: Record<string, ElementType | ReactElement>
} & ([] extends Args
  ? { args?: NoInfer<RichArguments<Args, ReactNode>> }
  : { args: NoInfer<RichArguments<Args, ReactNode>> })

/** A message with its tags as elements. Of a tag that is neither mapped nor harmless, the content stays. */
export function Rich<Args extends unknown[] = []>(props: RichProps<Args>): ReactElement
export function Rich({ message, args = [], tags = {} }: RichProps<unknown[]>): ReactElement {
  const render = (part: RichPart): ReactNode => {
    if (typeof part === 'string') return part
    if ('value' in part) return part.value as ReactNode
    const { tag, attributes } = part
    const children = part.children.map(render)
    const target = Object.hasOwn(tags, tag)
      ? tags[tag]
      : HARMLESS_TAG.test(tag) && tag.toLowerCase()
    if (!target) return createElement(Fragment, null, ...children)

    const props = Object.fromEntries(
      harmlessAttributes(attributes).map(([name, value]) => [
        name === 'class' ? 'className' : name,
        value,
      ]),
    )
    // Children are spread, so that React asks for no keys.
    return isValidElement<object>(target)
      ? cloneElement(target, { ...props, ...target.props }, ...children)
      : createElement(target as ElementType, props, ...children)
  }
  return createElement(Fragment, null, ...toParts(message, ...args).map(render))
}
