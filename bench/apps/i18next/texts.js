import i18next, { t } from 'i18next'
import en from './messages/en.json'

const lazy = import.meta.glob(['./messages/*.json', '!**/en.json'], { import: 'default' })
const read = (tag, _namespace, done) =>
  lazy[`./messages/${tag}.json`]().then((texts) => done(null, texts))

i18next.use({ type: 'backend', init() {}, read }).init({
  lng: 'en',
  fallbackLng: 'en',
  resources: { en: { translation: en } },
  partialBundledLanguages: true,
  initAsync: false,
  interpolation: { escapeValue: false },
})

const texts = {
  title: () => t('title'),
  lead: () => t('lead'),
  'basket.count': (count) => t('count', { count }),
  'basket.total': (sum) => t('total', { sum }),
  'basket.delivery': (when) => t('delivery', { when }),
  'basket.add': () => t('add'),
  'basket.remove': () => t('remove'),
}

export default texts
export const $locales = ['de', 'de-AT', 'en', 'fr']
export const $load = (tag) => i18next.changeLanguage(tag).then(() => texts)
