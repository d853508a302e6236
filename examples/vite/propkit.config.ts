import { defineConfig } from 'propkit'

export default defineConfig({
  overrides: [{ files: 'src/i18n/**', messages: true, locales: true, timeZone: 'UTC' }],
})
