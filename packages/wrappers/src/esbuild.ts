import type { Options } from '@propkit/compiler'
import { unplugin } from '@propkit/unplugin'
import type { Plugin } from 'esbuild'

const propkit: (options?: Options) => Plugin = unplugin.esbuild
export default propkit
