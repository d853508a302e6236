<script setup lang="ts">
import { Rich } from 'propkit/vue'
import { h, ref } from 'vue'
import { useI18n } from './i18n'
import Languages from './languages.vue'

const { messages: m, locale, dir } = useI18n()
const count = ref(2)
</script>

<template>
  <main :lang="locale" :dir="dir">
    <Languages />
    <h1>{{ m.heading() }}</h1>
    <p><Rich :message="m.welcome" :args="[{ name: h('mark', 'Ada') }]" /></p>
    <section>
      <output>{{ m.berths({ count }) }}</output>
      <button :aria-label="m.fewer()" :disabled="!count" @click="count--">−</button>
      <button :aria-label="m.more()" @click="count++">+</button>
    </section>
    <small>
      <Rich :message="m.consent">
        <template #terms="{ children }">
          <a href="#terms"><component :is="children" /></a>
        </template>
      </Rich>
    </small>
  </main>
</template>
