export { type FileSystem, ifPresent, isSystemError } from './file-system.ts'
export { findFiles, isPropertiesFile } from './find-files.ts'
export { ancestors, displayPath, isInside, relativePath, withSlashes } from './paths.ts'
export { replaceFile, TEMPORARY_SUFFIX } from './replace-file.ts'
