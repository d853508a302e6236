import { createLocaleStore } from 'propkit'
import { $load, $match } from '../i18n/messages.properties'
import type { LayoutLoad } from './$types'

export const load: LayoutLoad = async ({ data }) => ({
  i18n: await createLocaleStore({ $load, $match }, data.locale),
})
