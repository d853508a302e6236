export { type FileSystem, isSystemError } from './file-system.ts'
export { findFiles, isPropertiesFile } from './find-files.ts'
export { ancestors, displayPath, isInside, withSlashes } from './paths.ts'
export { replaceFile, TEMPORARY_SUFFIX } from './replace-file.ts'
