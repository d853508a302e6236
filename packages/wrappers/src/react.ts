export { createI18n, type I18n, type I18nProviderProps } from './react/create-i18n.ts'
export { Rich, type RichProps } from './react/rich.ts'
