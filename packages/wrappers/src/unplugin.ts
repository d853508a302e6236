export { unplugin as default } from '@propkit/unplugin'
