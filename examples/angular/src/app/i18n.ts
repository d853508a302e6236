import { computed, InjectionToken, signal } from '@angular/core'
import { createLocaleStore } from 'propkit'
import { $load, $match } from '../generated/messages.js'

export const I18N = new InjectionToken<Awaited<ReturnType<typeof loadI18n>>>('i18n')

/** The messages of the current language, as a signal. Each language is fetched on first use. */
export async function loadI18n(wishes: readonly string[]) {
  const store = await createLocaleStore({ $load, $match }, wishes)
  const state = signal(store.get())
  store.subscribe(state.set)
  return { messages: computed(() => state().messages), setLocale: store.setLocale }
}
