import type { Options } from '@propkit/compiler'
import { unplugin } from '@propkit/unplugin'
import type { Plugin } from 'rolldown'

const propkit: (options?: Options) => Plugin = unplugin.rolldown
export default propkit
