export { createI18n, type I18n } from './vue/create-i18n.ts'
export { Rich, type RichProps } from './vue/rich.ts'
