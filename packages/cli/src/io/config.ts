import fs from 'node:fs'
import { type Config, createConfigLoader } from '@propkit/compiler'

/** The config of the working folder. */
export function loadConfig(): Config {
  return createConfigLoader(fs, process.cwd()).current()
}
