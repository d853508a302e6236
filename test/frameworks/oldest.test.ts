import { describe } from 'vitest'
import { astroHost, nextHost, nuxtHost } from '../hosts/frameworks.ts'
import { buildSuite } from '../hosts/suite.ts'
import { describeWithToolbox } from '../hosts/toolbox.ts'
import { createWorkbench } from './workbench.ts'

describeWithToolbox('the oldest major that is supported', () => {
  describe.for([
    ['Next.js 15.5', nextHost(createWorkbench('next', { next: '15.5.31' }), '--turbopack')],
    ['Nuxt 3.21', nuxtHost(createWorkbench('nuxt', { nuxt: '3.21.9' }))],
    ['Astro 5.18', astroHost(createWorkbench('astro', { astro: '5.18.2' }))],
  ])('%s', ([, host]) => buildSuite(host))
})
