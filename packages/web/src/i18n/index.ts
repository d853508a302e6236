import { createI18n } from 'propkit/react'
import { $load, $match } from './page.properties'

export const { I18nProvider, useI18n } = createI18n({ $load, $match })

export const useTexts = () => useI18n().messages
