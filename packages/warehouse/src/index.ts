export { writeAuditFile } from "./claims/audit-file.ts";
export { buildRelease, ReleaseRefused } from "./extracts/build-release.ts";
export { type Built, exportRecords } from "./extracts/export-records.ts";
export { coversEarlier } from "./history/covering.ts";
export {
  describeHistory,
  type HistoryCounts,
  joinCounts,
  joinMeasurement,
  type Original,
  type Overlay,
} from "./history/overlay.ts";
export { fileTypesOf, type HistoryResult, type Other, runHistory } from "./history/run-history.ts";
export { clearScratch, type Session, withSession } from "./session.ts";
export { layoutOf } from "./tables/columns.ts";
export type { Source } from "./tables/source.ts";
export { writeTable } from "./tables/write-table.ts";
export {
  defaultTrendLimits,
  findTrends,
  type PeriodProfile,
  type Trend,
  type TrendLimits,
} from "./trends/find-trends.ts";
export { addProfiles, type Profile, profileOf } from "./trends/profile.ts";
