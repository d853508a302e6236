import { $match } from '~~/i18n/messages.properties'

export default defineNuxtPlugin(async ({ vueApp }) => {
  // The state travels with the page, so the browser hydrates in the server's language.
  const locale = useState('locale', () => $match(useRequestHeader('accept-language')))
  vueApp.use(await loadI18n(locale.value))
})
