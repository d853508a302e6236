import { useLayoutEffect, useState } from 'react'
import { useI18n } from './i18n/index.ts'
import { $locales } from './i18n/page.properties'
import { Icon } from './parts/icon.tsx'
import { recall, remember } from './preferences.ts'
import { type View, VIEW_NAMES, VIEWS } from './views.ts'

export function Header({ view }: { view: View }) {
  const { messages: m, locale, setLocale } = useI18n()
  const choose = (tag: string) => {
    remember('locale', tag)
    void setLocale(tag)
  }
  return (
    <header className="masthead">
      <span className="brand">
        <img src="icon.svg" alt="" width="26" height="26" />
        propkit
      </span>
      <nav aria-label={m.page.tasks()}>
        {VIEW_NAMES.map((name) => (
          <a key={name} href={VIEWS[name]} aria-current={name === view ? 'page' : undefined}>
            {m[name].name()}
          </a>
        ))}
      </nav>
      <div className="row">
        <select
          aria-label={m.page.language()}
          value={$locales.find((tag) => locale.startsWith(tag))}
          onChange={({ currentTarget }) => choose(currentTarget.value)}
        >
          {$locales.map((tag) => (
            <option key={tag} value={tag} lang={tag}>
              {new Intl.DisplayNames(tag, { type: 'language' }).of(tag)}
            </option>
          ))}
        </select>
        <ThemeSwitch label={m.page.dark()} />
      </div>
    </header>
  )
}

/** The page follows the system until this is pressed. */
function ThemeSwitch({ label }: { label: string }) {
  const [theme, setTheme] = useState(() => recall('theme'))
  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme ?? ''), [theme])

  const isDark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches
  const toggle = () => {
    const other = isDark ? 'light' : 'dark'
    remember('theme', other)
    setTheme(other)
  }
  return (
    <button type="button" aria-label={label} title={label} aria-pressed={isDark} onClick={toggle}>
      <Icon name={isDark ? 'moon' : 'sun'} />
    </button>
  )
}
