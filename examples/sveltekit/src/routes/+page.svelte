<script lang="ts">
  // Svelte keeps names that start with `$` for itself.
  import english, { $load as loadLocale } from '../i18n/messages.properties'
  import type { PageProps } from './$types'

  const { data }: PageProps = $props()
  let messages = $state.raw(english)
</script>

<main>
  <h1>{english.greeting('Ada')}</h1>
  <p lang="de">{data.german.title()}: {data.german.route()}</p>
  <output>{messages.route()}: {messages.seats(2)}</output>
  <button onclick={async () => (messages = await loadLocale('de'))}>Deutsch</button>
</main>
