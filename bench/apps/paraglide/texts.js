import { m } from './out/messages.js'
import { setLocale } from './out/runtime.js'

const texts = {
  title: m.title,
  lead: m.lead,
  'basket.count': (count) => m.count({ count }),
  'basket.total': (sum) => m.total({ sum }),
  'basket.delivery': (day) => m.delivery({ day }),
  'basket.add': m.add,
  'basket.remove': m.remove,
}

export default texts
export { locales as $locales } from './out/runtime.js'

export async function $load(tag) {
  await setLocale(tag, { reload: false })
  return texts
}
