import propkit from 'propkit/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  root: 'src/main/frontend',
  plugins: [propkit({ root: import.meta.dirname })],
  // Spring Boot serves this folder.
  build: { outDir: '../../../target/classes/static', emptyOutDir: true },
})
