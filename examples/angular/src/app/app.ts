import { Component, inject } from '@angular/core'
import { I18N } from './i18n'

@Component({
  selector: 'app-root',
  template: `
    @let m = i18n.messages();
    <main>
      <h1>{{ m.title() }}</h1>
      <p>{{ m.greeting('Ada') }}</p>
      <output>{{ m.route() }}: {{ m.seats(2) }}</output>
    </main>
    <button (click)="i18n.setLocale('en')">English</button>
    <button (click)="i18n.setLocale('de')">Deutsch</button>
  `,
})
export class App {
  protected readonly i18n = inject(I18N)
}
