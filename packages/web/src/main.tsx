import { createLocaleStore } from 'propkit'
import { createRoot } from 'react-dom/client'
import { App } from './app.tsx'
import { I18nProvider } from './i18n/index.ts'
import { $load, $match } from './i18n/page.properties'
import { recall } from './preferences.ts'

const store = await createLocaleStore({ $load, $match }, recall('locale') ?? navigator.languages)

createRoot(document.getElementById('app')!).render(
  <I18nProvider store={store}>
    <App />
  </I18nProvider>,
)
