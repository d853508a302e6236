import type { Options } from '@propkit/compiler'
import { unplugin } from '@propkit/unplugin'

const propkit: (options?: Options) => { name: string; setup(build: object): void } = unplugin.bun
export default propkit
