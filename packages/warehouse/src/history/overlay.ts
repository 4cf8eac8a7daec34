import type {
  ByteSource,
  Counts,
  Edit,
  Finding,
  Measurement,
  RuleCount,
  RunOptions,
  Spec,
} from "@clearbatch/validation";
import { placeOf, scanRecords } from "@clearbatch/validation/records";
import { recordField } from "../tables/columns.ts";
import type { Trend } from "../trends/find-trends.ts";
import type { EditResult, HistoryResult } from "./run-history.ts";

/** No download can find the rest by reading the file again, so more are kept than for other edits. */
const MOST_LISTED = 5000;

/** The file as it was received, or corrected. */
export interface Original {
  spec: Spec;
  options: RunOptions;
  open(): Promise<ByteSource>;
}

/** What history adds to a run's counts. Holds no patient data. */
export interface HistoryCounts {
  rules: RuleCount[];
  recordsInError: number;
  /** The edits that are no longer to be listed as not run. */
  ran: string[];
}

export interface Overlay {
  counts: HistoryCounts;
  findings: Finding[];
}

function findingOf(spec: Spec, edit: Edit, fault?: string): Finding {
  const message = [fault, edit.message, edit.fix].filter(Boolean).join(" ");
  return { severity: spec.pass.categories[edit.category]!.severity, rule: edit.id, message, history: true };
}

/** The table holds only hashes, so the submitter's own keys and values come from the file. */
async function locate({ spec, options, open }: Original, ran: EditResult[]): Promise<Finding[]> {
  const wanted = new Map<number, Edit[]>();
  for (const { edit, records } of ran)
    for (const record of records.slice(0, MOST_LISTED)) wanted.set(record, [...(wanted.get(record) ?? []), edit]);
  const findings: Finding[] = [];
  if (wanted.size === 0) return findings;
  const steps = scanRecords(spec, await open(), options, (scan) => ({
    record(rows) {
      for (const edit of wanted.get(scan.number()) ?? []) {
        const place = edit.field === undefined ? undefined : recordField(spec, edit.field);
        const row = rows.find(({ typeIndex }) => typeIndex === place?.typeIndex);
        findings.push({
          ...findingOf(spec, edit),
          line: rows[0]!.line,
          recordKey: scan.key(),
          ...(row && placeOf(row, place!.index)),
        });
      }
      wanted.delete(scan.number());
    },
  }));
  for await (const _ of steps) if (wanted.size === 0) break;
  return findings;
}

function countOf(spec: Spec, { edit, records, faults }: EditResult, universe: number): RuleCount {
  const { id, title, category, fix, field } = edit;
  return {
    ...{ rule: id, title, category, fix, entry: `edit-${id}`, history: true },
    field: field && recordField(spec, field)?.field.id,
    severity: spec.pass.categories[category]!.severity,
    ...{ count: records.length + faults.length, records: records.length, universe },
  };
}

/** Words the results of history, and its sharp trends, as the engine words its own. */
export async function describeHistory(
  { ran, waiting }: HistoryResult,
  trends: Trend[],
  { original, records }: { original: Original; records: number },
): Promise<Overlay> {
  const { spec } = original;
  const broken = ran.filter((result) => result.records.length + result.faults.length > 0);
  const errors = broken.filter(({ edit }) => spec.pass.categories[edit.category]!.severity === "error");
  const sharp = trends.filter((trend) => trend.sharp);
  const fix = "If the change is real, explain it on the batch's page. If not, send the file again.";
  const hold = { severity: "warning", history: true } as const;
  const onceOnly = { category: "hold", entry: "format", count: 1, records: 0, universe: 0 };
  return {
    counts: {
      rules: [
        ...broken.map((result) => countOf(spec, result, records)),
        ...sharp.map(({ rule, title }) => ({ ...hold, ...onceOnly, rule, fix, title: `${title} changed sharply` })),
      ],
      recordsInError: new Set(errors.flatMap((result) => result.records)).size,
      ran: ran.map(({ edit }) => edit.id).filter((id) => !waiting.some((edit) => edit.id === id)),
    },
    findings: [
      ...sharp.map(({ rule, message }) => ({ ...hold, rule, message: `${message} ${fix}` })),
      ...broken.flatMap(({ edit, faults }) => faults.map((fault) => findingOf(spec, edit, fault))),
      ...(await locate(original, broken)),
    ],
  };
}

/** A run's counts with those of history, for `judge`. A record can be in error in both, so their number is a floor. */
export const joinCounts = (own: Counts, { rules, recordsInError }: HistoryCounts): Counts => ({
  ...own,
  recordsInError: Math.max(own.recordsInError, recordsInError),
  rules: [...own.rules, ...rules],
});

export const joinMeasurement = (own: Measurement, { counts, findings }: Overlay): Measurement => ({
  ...own,
  counts: joinCounts(own.counts, counts),
  findings: [...own.findings, ...findings],
  notRun: own.notRun.filter(({ rule }) => !counts.ran.includes(rule)),
});
