export { unplugin, unpluginAt } from './plugin.ts'
export { allowStringExports } from './string-exports.ts'
