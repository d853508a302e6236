export { unplugin, unpluginAt } from './plugin.ts'
