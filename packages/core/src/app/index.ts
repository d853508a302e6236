export {
  createLocaleStore,
  loadState,
  type LocaleFamily,
  type LocaleState,
  type LocaleStore,
  storeOf,
  type Wishes,
} from './store.ts'
export { type Translator, translator } from './translator.ts'
