import { bootstrapApplication } from '@angular/platform-browser'
import { App } from './app/app'
import { I18N, loadI18n } from './app/i18n'

loadI18n(navigator.languages).then((i18n) =>
  bootstrapApplication(App, { providers: [{ provide: I18N, useValue: i18n }] }),
)
