import type { Options } from '@propkit/compiler'
import { unplugin } from '@propkit/unplugin'

const propkit: (options?: Options) => { apply(compiler: object): void } = unplugin.rspack
export default propkit
