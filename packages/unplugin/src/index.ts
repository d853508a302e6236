export { unplugin } from './plugin.ts'
