import type { Options } from '@propkit/compiler'
import { unplugin } from '@propkit/unplugin'
import type { Plugin } from 'vite'

const propkit: (options?: Options) => Plugin = unplugin.vite
export default propkit
