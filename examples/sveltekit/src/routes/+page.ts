import { $load } from '../i18n/messages.properties'

export const load = async () => ({ german: await $load('de') })
