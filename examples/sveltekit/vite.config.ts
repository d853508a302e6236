import { sveltekit } from '@sveltejs/kit/vite'
import propkit from 'propkit/vite'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [propkit(), sveltekit()] })
