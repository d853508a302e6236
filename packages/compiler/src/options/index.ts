export { defineConfig, type Options } from './types.ts'
