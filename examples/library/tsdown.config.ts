import propkit from 'propkit/rolldown'
import { defineConfig } from 'tsdown'

export default defineConfig({ format: ['esm', 'cjs'], dts: true, plugins: [propkit()] })
