<script setup lang="ts">
import english, { $load } from '~~/i18n/messages.properties'

const german = await $load('de')
const messages = shallowRef(english)
</script>

<template>
  <main>
    <h1>{{ english.greeting('Ada') }}</h1>
    <p lang="de">{{ german.title() }}: {{ german.route() }}</p>
    <output>{{ messages.route() }}: {{ messages.seats(2) }}</output>
    <button @click="messages = german">Deutsch</button>
  </main>
</template>
