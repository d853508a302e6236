export { type FileSystem, ifPresent, isSystemError } from './file-system.ts'
export { findFiles, isPropertiesFile } from './find-files.ts'
export { displayPath, isInside, relativePath } from './paths.ts'
export { replaceFile } from './replace-file.ts'
