import { createApp } from 'vue'
import App from './app.vue'
import { loadI18n } from './i18n'

loadI18n(navigator.languages).then((i18n) => createApp(App).use(i18n).mount('#app'))
