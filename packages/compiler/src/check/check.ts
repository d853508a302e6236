import { warningAt } from '@propkit/core'
import { parseTag } from '@propkit/core/locales'
import { CODES } from '../codes.ts'
import { analyze } from '../compile/analyze.ts'
import type { Disk } from '../files/disk.ts'
import { chainOf, familyOf, tagOf } from '../locales/index.ts'
import type { Config } from '../options/config.ts'
import { isProfileFile } from '../options/profiles.ts'
import { applySeverity } from '../options/severity.ts'
import type { FileOptions } from '../options/types.ts'
import { type CheckedFile, checkFile } from './check-file.ts'
import { findMismatches, findUnknownKeys, missingKeys } from './compare.ts'
import { type Coverage, coverageOf } from './coverage.ts'
import type { Finding } from './finding.ts'

export interface CheckResult {
  /** In the order of the files, and of the lines in each. */
  findings: Finding[]
  coverage: Coverage[]
}

/** Checks `files`. Their bases and parents are read too, but not reported on. */
export function check(files: string[], config: Config, disk: Disk): CheckResult {
  const checked = new Map<string, CheckedFile>()
  const open = (path: string): CheckedFile => {
    if (!checked.has(path))
      checked.set(path, checkFile(path, config.optionsFor(path), disk, config.repository))
    return checked.get(path)!
  }

  // A file that others include is reported on by each of them.
  const findings = new Map<string, Finding>()
  const coverage: Coverage[] = []
  for (const path of files) {
    const options = config.optionsFor(path)
    const comparison = compareWithBase(open(path), config, disk, open)
    if (comparison?.coverage) coverage.push(comparison.coverage)
    const all = [
      ...open(path).findings,
      ...shapingErrors(path, options, config, disk),
      ...(comparison?.findings ?? []),
    ]
    for (const found of all.sort((a, b) => a.line - b.line || a.column - b.column)) {
      const finding = weigh(found, options)
      if (finding) findings.set([found.file, found.line, found.column, found.code].join(), finding)
    }
  }
  return { findings: [...findings.values()], coverage }
}

/** What stops a build only once the keys, inherited ones too, are put together. */
function shapingErrors(file: string, options: FileOptions, config: Config, disk: Disk): Finding[] {
  const isShaped = options.nested || options.keyCase || options.placeholders
  if (!isShaped || isProfileFile(disk, file, options)) return []
  const { diagnostics } = analyze(
    { file },
    { ...options, messages: false, severity: {} },
    config,
    disk,
  )
  return diagnostics.filter(({ severity }) => severity === 'error')
}

function compareWithBase(
  translation: CheckedFile,
  config: Config,
  disk: Disk,
  open: (path: string) => CheckedFile,
): { findings: Finding[]; coverage?: Coverage } | undefined {
  const options = config.optionsFor(translation.path)
  const { baseLocale = 'en', locales = options.locale !== undefined } = options
  if (!locales && !options.messages) return undefined
  const family = familyOf(disk, translation.path, baseLocale, config)
  const tag = tagOf(family, translation.path)
  if (!tag || family.base === translation.path) return undefined
  if (!family.base) {
    if (!locales || family.members.size < 2) return undefined
    const message = `There is no base to compare this file with. Set \`baseLocale\` to one of ${[...family.members.keys()].join(', ')}.`
    return { findings: [warningAt(translation.source, 0, 'missing-base', message)] }
  }

  const base = open(family.base)
  const mismatches = findMismatches(translation, base)
  if (!locales) return { findings: mismatches }

  // The base is English enough for `en-GB`, which need only hold what differs.
  const speaksBase = parseTag(tag)![0] === parseTag(baseLocale)![0]
  const chain = chainOf(family, tag, options.fallbacks)
  const providers = chain.filter((path) => speaksBase || path !== base.path).map(open)
  const coverage = coverageOf(tag, base, providers)
  const missing =
    coverage.missing.length > 0 ? [missingKeys(translation, base, coverage.missing)] : []
  return { findings: [...missing, ...mismatches, ...findUnknownKeys(translation, base)], coverage }
}

function weigh(found: Finding, { severity = {} }: FileOptions): Finding | undefined {
  const finding = applySeverity(found, severity)
  if (!finding) return undefined
  const failsByDefault = CODES[finding.code]?.fails === true && !(finding.code in severity)
  return { ...finding, fails: finding.severity === 'error' || failsByDefault }
}
