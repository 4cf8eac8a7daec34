import type { Counts } from "@clearbatch/validation";
import { countsOf, isChecked, verdictOf, type Work } from "./worksheet.ts";

/** Where a batch stands with its corrections so far. Holds no patient data. */
export interface Progress {
  outcome: "passed" | "failed";
  records: number;
  recordsInError: number;
  errors: number;
  warnings: number;
  /** Whether the whole file has been checked since the last change. */
  checked: boolean;
}

export function progressOf(work: Work, counts: Counts = countsOf(work)): Progress {
  const { outcome, errors, warnings } = verdictOf(work, counts);
  const { records, recordsInError } = counts;
  return { outcome, records, recordsInError, errors, warnings, checked: isChecked(work.worksheet) };
}
