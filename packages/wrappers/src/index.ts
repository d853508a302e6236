export { defineConfig, type Options } from '@propkit/compiler/options'
export { type Diagnostic, parse, parseMap, type ParseOptions, PropertiesError } from '@propkit/core'
export {
  createLocaleStore,
  type LocaleFamily,
  type LocaleState,
  type LocaleStore,
  type Translator,
  translator,
} from '@propkit/core/app'
export { formatMessage, type FormatMessageOptions } from '@propkit/core/messages'
export { overlay, type OverlayOptions } from '@propkit/core/overlay'
export { type RichPart, toHtml, toParts } from '@propkit/core/rich'
export {
  parseAs,
  parseEntries,
  parseSettings,
  type Reader,
  reader,
  type Settings,
  type SettingsEntry,
  type SettingsOptions,
  type SettingsValue,
} from '@propkit/core/settings'
export {
  diff,
  type Difference,
  type DiffInput,
  type DocumentEntry,
  type DocumentOptions,
  escapeKey,
  type EscapeOptions,
  escapeValue,
  parseDocument,
  type PropertiesDocument,
  type SetOptions,
  stringify,
  type StringifyOptions,
  unescape,
} from '@propkit/core/write'
