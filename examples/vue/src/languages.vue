<script setup lang="ts">
import { computed } from 'vue'
import { useI18n } from './i18n'
import { $locales as locales } from './i18n/messages.properties'

const { locale, setLocale } = useI18n()
const shown = computed(() => locales.findLast((tag) => locale.value.startsWith(tag)))
</script>

<template>
  <nav>
    <button
      v-for="tag in locales"
      :key="tag"
      :value="tag"
      :aria-pressed="tag === shown"
      @click="setLocale(tag)"
    >
      {{ tag }}
    </button>
  </nav>
</template>
