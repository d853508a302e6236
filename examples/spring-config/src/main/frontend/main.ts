import { library } from '../resources/application.properties'

const { title, catalogueUrl, loans, formats, branches } = library

const offer = new Intl.ListFormat('en').format(formats)
const renewal = loans.renewable ? ', and renew them online' : ''

document.querySelector('h1')!.textContent = title
document.querySelector('p')!.textContent = `${offer}: borrow up to ${loans.maxBooks}${renewal}.`
document.querySelector('a')!.href = catalogueUrl

for (const { name, closesAt } of branches) {
  const item = document.createElement('li')
  item.textContent = `${name} is ${new Date().getHours() < closesAt ? 'open' : 'closed'}.`
  document.querySelector('ul')!.append(item)
}
