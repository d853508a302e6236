import { $load } from '~~/i18n/messages.properties'

export default defineEventHandler(async (event) => {
  const messages = await $load(String(getQuery(event).lang))
  return `${messages.greeting('Ada')} ${messages.route()}`
})
