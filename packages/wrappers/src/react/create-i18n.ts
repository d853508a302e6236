import {
  loadState,
  type LocaleFamily,
  type LocaleState,
  type LocaleStore,
  storeOf,
  type Wishes,
} from '@propkit/core/app'
import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useState,
  useSyncExternalStore,
} from 'react'

export type I18nProviderProps<Messages> = { children?: ReactNode } & (
  | {
      /** The provider suspends until these texts are loaded, and switches when the prop changes. */
      locale: Wishes
      store?: undefined
    }
  | {
      /** From `createLocaleStore`: nothing suspends, and code outside React can share it. */
      store: LocaleStore<Messages>
      locale?: undefined
    }
)

export interface I18n<Messages> {
  I18nProvider(props: I18nProviderProps<Messages>): ReactElement
  useI18n(): LocaleState<Messages> & Pick<LocaleStore<Messages>, 'setLocale'>
}

/** Binds a provider and a hook to a family. The language is the state of each provider. */
export function createI18n<Messages>(family: LocaleFamily<Messages>): I18n<Messages> {
  const Store = createContext<LocaleStore<Messages> | undefined>(undefined)
  const firstState = suspending((locale) => loadState(family, locale))

  return {
    I18nProvider({ locale = '', store, children }) {
      const wished = family.$match(locale)
      const [own] = useState(() => ({
        store: store ?? storeOf(family, firstState(wished)),
        wished,
      }))
      useEffect(() => {
        if (own.wished !== wished) own.store.setLocale((own.wished = wished))
      }, [wished])
      return createElement(Store.Provider, { value: store ?? own.store }, children)
    },

    useI18n() {
      const store = useContext(Store)
      if (!store) throw new Error('useI18n needs its I18nProvider above it.')
      const { subscribe, get, setLocale } = store
      return { ...useSyncExternalStore(subscribe, get, get), setLocale }
    },
  }
}

/**
 * Makes a loader into a function that suspends. React keeps no state of a component that has not
 * yet rendered, so the result waits here for the next try. It does not stay, since a server sees
 * any number of locales, and the texts of an overlay change.
 */
function suspending<Result>(load: (key: string) => Promise<Result>): (key: string) => Result {
  const readers = new Map<string, () => Result>()
  return (key) => {
    if (!readers.has(key)) {
      const settle = (read: () => Result): void => {
        readers.set(key, read)
        setTimeout(() => readers.delete(key), 1000)
      }
      const pending = load(key).then(
        (result) => settle(() => result),
        (error) => settle(throwing(error)),
      )
      readers.set(key, throwing(pending))
    }
    return readers.get(key)!()
  }
}

const throwing = (thrown: unknown) => (): never => {
  throw thrown
}
