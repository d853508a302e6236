import vue from '@vitejs/plugin-vue'
import propkit from 'propkit/vite'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [propkit(), vue()] })
