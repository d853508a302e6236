import { useI18n } from './i18n'
import { $locales } from './i18n/messages.properties'

export function Languages() {
  const { locale, setLocale } = useI18n()
  const shown = $locales.findLast((tag) => locale.startsWith(tag))
  return (
    <nav>
      {$locales.map((tag) => (
        <button key={tag} value={tag} aria-pressed={tag === shown} onClick={() => setLocale(tag)}>
          {tag}
        </button>
      ))}
    </nav>
  )
}
