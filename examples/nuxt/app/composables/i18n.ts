import { createI18n } from 'propkit/vue'
import { $load, $match } from '~~/i18n/messages.properties'

export const { loadI18n, useI18n } = createI18n({ $load, $match })
