export { type Diagnostic, parse, parseMap, type ParseOptions, PropertiesError } from '@propkit/core'
