export { parseAs } from './parse-as.ts'
export {
  parseEntries,
  parseSettings,
  type SettingsEntry,
  type SettingsOptions,
} from './parse-settings.ts'
export { type Reader, reader } from './reader.ts'
export type { Settings, SettingsValue } from './tree.ts'
