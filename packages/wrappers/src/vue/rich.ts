import {
  HARMLESS_TAG,
  harmlessAttributes,
  type RichArguments,
  type RichMessage,
  type RichPart,
  toParts,
} from '@propkit/core/rich'
import { Fragment, h, type VNode, type VNodeChild } from 'vue'

export type RichProps<Args extends unknown[]> = { message: RichMessage<Args> } & ([] extends Args
  ? { args?: NoInfer<RichArguments<Args, VNode>> }
  : { args: NoInfer<RichArguments<Args, VNode>> })

/** One slot for each tag that the app renders itself. `<component :is="children" />` is its content. */
type TagSlots = Record<
  string,
  (tag: { children: VNode; attributes: Record<string, string> }) => VNodeChild
>

type RichComponent = <Args extends unknown[] = []>(
  props: RichProps<Args>,
  context: { slots: TagSlots },
) => VNodeChild

/** A message with its tags as elements. Of a tag that has no slot and is not harmless, the content stays. */
export const Rich: RichComponent = /* @__PURE__ */ Object.assign(renderRich as RichComponent, {
  props: ['message', 'args'],
})

function renderRich(
  { message, args = [] }: RichProps<unknown[]>,
  { slots }: { slots: TagSlots },
): VNodeChild {
  const render = (part: RichPart): VNodeChild => {
    if (typeof part === 'string') return part
    if ('value' in part) return part.value as VNodeChild
    const { tag } = part
    const children = part.children.map(render)
    const attributes = Object.fromEntries(harmlessAttributes(part.attributes))
    // Vue keeps marks of its own among the slots, such as `_`.
    const slot = Object.hasOwn(slots, tag) && slots[tag]
    if (typeof slot === 'function') return slot({ children: h(Fragment, children), attributes })
    return HARMLESS_TAG.test(tag) ? h(tag.toLowerCase(), attributes, children) : children
  }
  return toParts(message, ...args).map(render)
}
