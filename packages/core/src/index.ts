export {
  type Diagnostic,
  errorAt,
  positionOf,
  type Report,
  warningAt,
} from './diagnostics/diagnostic.ts'
export { formatDiagnostic } from './diagnostics/format.ts'
export { createFramer } from './diagnostics/frame.ts'
export { PropertiesError, throwOnError } from './diagnostics/properties-error.ts'
export { MAX_FILE_BYTES, MAX_NESTING } from './limits.ts'
export { commentOf } from './read/comments.ts'
export { checkSize, decode, type DecodedSource, isEncoding } from './read/decode.ts'
export { type Entry, lastOfEachKey, readEntries } from './read/entries.ts'
export { findGarbled } from './read/garbled.ts'
export { parse, parseMap, type ParseOptions } from './read/parse.ts'
export { scan } from './read/scan.ts'
export { createSource, type Source } from './read/source.ts'
