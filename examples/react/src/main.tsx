import { createRoot } from 'react-dom/client'
import { App } from './app'
import { I18nProvider } from './i18n'

createRoot(document.getElementById('app')!).render(
  <I18nProvider locale={navigator.languages}>
    <App />
  </I18nProvider>,
)
