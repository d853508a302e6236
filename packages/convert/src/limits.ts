/** The text that the YAML aliases or the TeX commands of one file may produce. */
export const MAX_EXPANDED_TEXT: number = 16 * 2 ** 20

/** Levels of aliases that refer to aliases. */
export const MAX_ALIAS_DEPTH = 64

/** What is unpacked from one archive. */
export const MAX_UNPACKED_BYTES: number = 256 * 2 ** 20
