<script lang="ts">
  import { toHtml } from 'propkit'
  import type { PageProps } from './$types'

  const { data }: PageProps = $props()
  const { i18n } = $derived(data)
  const { messages: m, locale } = $derived($i18n)
  let seats = $state(2)

  $effect(() => {
    document.documentElement.lang = locale
  })
</script>

<main>
  <h1>{@html toHtml(m.greeting, 'Ada')}</h1>
  <output>{m.route()}: {m.seats(seats)}</output>
  <button onclick={() => seats++}>+</button>
  <button onclick={() => i18n.setLocale('de')}>Deutsch</button>
</main>
