import { library } from '../resources/application.properties'
import { $load, $locales, $match } from '../resources/messages.properties'

const { title, catalogueUrl, loans, branches } = library
const locale = $match(new URLSearchParams(location.search).get('lang') ?? navigator.languages)
const msgs = await $load(locale)

const create = <Tag extends 'a' | 'li'>(tag: Tag, textContent: string) =>
  Object.assign(document.createElement(tag), { textContent })

document.documentElement.lang = locale
document.querySelector('h1')!.textContent = msgs['page.welcome'](title)
document.querySelector('p')!.textContent = msgs['page.loans'](loans.maxBooks, loans.dailyFee)

const search = document.querySelector<HTMLAnchorElement>('#search')!
search.textContent = msgs['page.search']()
search.href = catalogueUrl

for (const { name, closesAt } of branches) {
  document.querySelector('ul')!.append(create('li', msgs['page.branch'](name, closesAt)))
}

for (const tag of $locales) {
  document.querySelector('nav')!.append(Object.assign(create('a', tag), { href: `?lang=${tag}` }))
}
