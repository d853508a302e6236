import english, { $load, $locales } from './i18n/messages.properties'
import shop from './shop.properties'

const element = (id: string) => document.getElementById(id)!
const delivery = new Date(Date.now() + 3 * 86_400_000)

let msgs = english
let language = 'en'
let bags = 2

function render() {
  document.documentElement.lang = language
  element('shop').textContent = shop.name
  element('title').textContent = msgs.title()
  element('lead').textContent = msgs.lead()
  element('count').textContent = msgs['basket.count'](bags)
  element('delivery').textContent = msgs['basket.delivery'](delivery)
  element('total').textContent = msgs['basket.total'](bags * Number(shop['bag.price']))
  element('add').ariaLabel = msgs['basket.add']()
  element('remove').ariaLabel = msgs['basket.remove']()
  for (const button of element('languages').querySelectorAll('button')) {
    button.ariaPressed = String(button.value === language)
  }
}

async function switchTo(tag: string) {
  language = tag
  const loaded = await $load(tag)
  // A later click may have overtaken this one.
  if (language !== tag) return
  msgs = loaded
  render()
}

for (const tag of $locales) {
  const button = Object.assign(document.createElement('button'), { value: tag, textContent: tag })
  button.onclick = () => switchTo(tag)
  element('languages').append(button)
}

function addBags(change: number) {
  bags = Math.max(0, bags + change)
  render()
}

element('add').onclick = () => addBags(1)
element('remove').onclick = () => addBags(-1)
render()
