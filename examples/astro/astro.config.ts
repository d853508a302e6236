import { defineConfig } from 'astro/config'
import propkit from 'propkit/astro'

export default defineConfig({ integrations: [propkit()] })
