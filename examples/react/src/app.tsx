import { Rich } from 'propkit/react'
import { useState } from 'react'
import { useI18n } from './i18n'
import { Languages } from './languages'

export function App() {
  const { messages: m, locale, dir } = useI18n()
  const [count, setCount] = useState(2)
  return (
    <main lang={locale} dir={dir}>
      <Languages />
      <h1>{m.heading()}</h1>
      <p>
        <Rich message={m.welcome} args={[{ name: <mark>Ada</mark> }]} />
      </p>
      <section>
        <output>{m.berths({ count })}</output>
        <button aria-label={m.fewer()} disabled={!count} onClick={() => setCount(count - 1)}>
          −
        </button>
        <button aria-label={m.more()} onClick={() => setCount(count + 1)}>
          +
        </button>
      </section>
      <small>
        <Rich message={m.consent} tags={{ terms: <a href="#terms" /> }} />
      </small>
    </main>
  )
}
