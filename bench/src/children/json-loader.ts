import { dataToEsm } from '@rollup/pluginutils'

/** webpack's JSON modules have no named exports. This gives them those of Rollup's JSON plugin. */
export default function load(json: string): string {
  return dataToEsm(JSON.parse(json), { includeArbitraryNames: true })
}
