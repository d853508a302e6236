import { defineConfig } from 'propkit'

export default defineConfig({
  messages: 'icu',
  locales: true,
  prune: true,
  pseudo: process.env.NODE_ENV !== 'production',
})
