import { rollupBuild, viteBuild, viteDevSsr, viteSsrBuild, webpackBuild } from './bundlers.ts'
import { esbuildBuild, rolldownBuild, rsbuildBuild, rspackBuild } from './other-bundlers.ts'
import { jestHosts } from './runtimes.ts'
import { importVite, requireTool } from './toolbox.ts'

/** A host that runs with more settings, such as another release of its bundler. */
const variant = (host, suffix, findSettings) => ({
  ...host,
  name: `${host.name}, ${suffix}`,
  usesToolbox: true,
  run: async (root, options, how) => host.run(root, options, { ...how, ...(await findSettings()) }),
})

const preserving = (host) =>
  variant(host, 'with preserveModules', () => ({ preserveModules: true }))

const oldest = (host, name) =>
  variant(host, 'in its oldest release', async () => ({
    [name]: await requireTool(`oldest-${name}`),
  }))

const inVite = (host, version, name) =>
  variant(host, `in Vite ${version}`, async () => ({ vite: await importVite(name) }))

export const olderViteBuilds = [
  inVite(viteBuild, '6.0', 'oldest-vite'),
  inVite(viteBuild, 7, 'vite-7'),
]

export const variants = [
  ...[viteBuild, ...olderViteBuilds, rollupBuild, rolldownBuild].map(preserving),
  ...olderViteBuilds,
  ...[viteSsrBuild, viteDevSsr].flatMap((host) => [
    inVite(host, '6.0', 'oldest-vite'),
    inVite(host, 7, 'vite-7'),
  ]),
  variant(rollupBuild, 'in 4.9', async () => ({ rollup: await requireTool('rollup-4.9') })),
  oldest(rolldownBuild, 'rolldown'),
  oldest(webpackBuild, 'webpack'),
  oldest(rspackBuild, 'rspack'),
  oldest(rsbuildBuild, 'rsbuild'),
  oldest(esbuildBuild, 'esbuild'),
  ...jestHosts.map((host) =>
    variant(host, 'in its oldest release', () => ({ jest: 'oldest-jest' })),
  ),
]
