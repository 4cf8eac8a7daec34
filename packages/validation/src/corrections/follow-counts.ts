import type { Counts, RuleCount } from "../report/types.ts";
import type { Spec } from "../spec/types.ts";
import type { Mark } from "./types.ts";

/** One record's marks before and after a change. Undefined where the record is not in the file. */
export interface MarkChange {
  before: Mark[] | undefined;
  after: Mark[] | undefined;
}

const isOf = (rule: RuleCount, mark: Mark): boolean =>
  rule.rule === mark.rule &&
  rule.severity === mark.severity &&
  !rule.onlyWhenShort === !mark.short &&
  (!mark.short || rule.field === mark.field);

export const isError = ({ severity, short }: Mark): boolean => severity === "error" && !short;

function addRecord(spec: Spec, counts: Counts, marks: Mark[], sign: number): void {
  const touched = new Set<RuleCount>();
  let weight = 0;
  for (const mark of marks) {
    const rule = counts.rules.find((one) => isOf(one, mark));
    if (!rule) continue;
    rule.count += sign;
    touched.add(rule);
    if (!mark.short) weight += spec.pass.categories[rule.category]?.weight ?? 0;
  }
  for (const rule of touched) rule.records += sign;
  counts.records += sign;
  if (marks.some(isError)) counts.recordsInError += sign;
  if (weight >= (spec.pass.reject?.weight ?? Number.NaN)) counts.rejected += sign;
}

function addParts(counts: Counts, { parts }: Counts, sign: number): void {
  for (const { month, records, fields } of parts.filter((part) => part.records > 0)) {
    let part = month === undefined ? counts.parts[0] : counts.parts.find((one) => one.month === month);
    if (!part) {
      part = { month, records: 0, fields: fields.map(({ field }) => ({ field, applicable: 0, valid: 0 })) };
      counts.parts.push(part);
    }
    part.records += sign * records;
    for (const [at, field] of part.fields.entries()) {
      field.applicable += sign * fields[at]!.applicable;
      field.valid += sign * fields[at]!.valid;
    }
  }
}

/**
 * A file's counts after some records have changed, without reading it again. `alone` holds the counts of those
 * records checked by themselves. What only the whole file can tell, such as repeats and totals, stays as it was.
 */
export function followCounts(
  spec: Spec,
  given: Counts,
  changes: MarkChange[],
  alone?: { before: Counts; after: Counts },
): Counts {
  const counts = structuredClone(given);
  for (const rule of alone?.after.rules ?? []) {
    const mark = { ...rule, short: rule.onlyWhenShort };
    if (!counts.rules.some((one) => isOf(one, mark)))
      counts.rules.push({
        ...rule,
        count: 0,
        records: 0,
        universe: given.records,
        spreadsheet: undefined,
        otherSet: undefined,
      });
  }
  for (const { before, after } of changes) {
    if (before) addRecord(spec, counts, before, -1);
    if (after) addRecord(spec, counts, after, 1);
  }
  if (alone) {
    addParts(counts, alone.before, -1);
    addParts(counts, alone.after, 1);
  }
  counts.rules = counts.rules.filter(({ count, records }) => count > 0 || records > 0);
  for (const rule of counts.rules) {
    rule.records = Math.max(rule.records, 0);
    // One finding may stand for a fault of nearly every record.
    if (rule.count <= 0) rule.count = rule.records;
    if (rule.universe === given.records) rule.universe = counts.records;
    if (rule.spreadsheet) rule.spreadsheet = Math.min(rule.spreadsheet, rule.count);
    if (rule.otherSet) rule.otherSet = Math.min(rule.otherSet, rule.count);
  }
  counts.recordsInError = Math.max(counts.recordsInError, 0);
  counts.rejectedInARow = Math.min(counts.rejectedInARow, counts.rejected);
  return counts;
}
