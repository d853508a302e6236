import { defineConfig } from 'propkit'

export default defineConfig({ messages: true, locales: true })
