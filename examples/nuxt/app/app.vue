<script setup lang="ts">
import { Rich } from 'propkit/vue'

const { messages: m, locale, dir, setLocale } = useI18n()
useHead({ title: () => m.value.title(), htmlAttrs: { lang: locale, dir } })
const seats = ref(2)
</script>

<template>
  <main>
    <h1><Rich :message="m.greeting" :args="['Ada']" /></h1>
    <output>{{ m.route() }}: {{ m.seats(seats) }}</output>
    <button @click="seats++">+</button>
    <button @click="setLocale('de')">Deutsch</button>
  </main>
</template>
