export {
  type CheckOptions,
  checkInMemory as check,
  type Coverage,
  type Files,
  type Report as CheckResult,
  type ReportedFinding as Finding,
} from '@propkit/compiler/check'
