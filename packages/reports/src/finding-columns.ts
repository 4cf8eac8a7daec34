import type { Finding } from "@clearbatch/validation";

export type FindingBatches = AsyncIterable<Finding[]> | Iterable<Finding[]>;

export type Cell = string | number | undefined;

/** The columns of both downloads. Scripts read them by position, so new ones go at the end. */
export const findingColumns: { key: Exclude<keyof Finding, "history">; heading: string; width: number }[] = [
  { key: "severity", heading: "Severity", width: 11 },
  { key: "rule", heading: "Edit", width: 24 },
  { key: "line", heading: "Line", width: 11 },
  { key: "column", heading: "Column", width: 10 },
  { key: "recordKey", heading: "Record key", width: 22 },
  { key: "field", heading: "Field", width: 12 },
  { key: "fieldName", heading: "Field name", width: 32 },
  { key: "value", heading: "Value", width: 22 },
  { key: "message", heading: "What is wrong and what to do", width: 110 },
];

export function findingCells(finding: Finding): Cell[] {
  return findingColumns.map(({ key }) => finding[key]);
}
