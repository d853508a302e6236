import { $load } from '~~/i18n/messages.properties'

export default defineEventHandler(async (event) => {
  const m = await $load(getHeader(event, 'accept-language'))
  return `${m.title()}: ${m.route()}`
})
