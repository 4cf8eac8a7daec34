import { addableRows, checkAlone, findField } from "@clearbatch/validation/corrections";
import type { Actor } from "../access/actor.ts";
import { audit } from "../access/audit.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { requireCorrectable } from "./apply-correction.ts";
import { blankFor } from "./correct-record.ts";
import { type WorksheetView, worksheetView } from "./get-worksheet.ts";
import { type CorrectionView, correctionViews } from "./list-corrections.ts";
import { type ExplanationView, explanationView } from "./list-explanations.ts";
import { recordFilter, recordsShown } from "./list-records.ts";
import { maskedKey, masker } from "./masking.ts";
import { type FormRow, formRows } from "./record-form.ts";
import { marksOf, readRecords, requireRecord } from "./stored-records.ts";
import { requireWork, verdictOf } from "./worksheet.ts";

export interface FindingView {
  rule: string;
  severity: "error" | "warning";
  message: string;
  /** The field of the form that it is about, if there is one. */
  row?: number;
  field?: string;
  /** Whether it has been confirmed, or its explanation accepted. */
  settled: boolean;
  /** How many records the same edit flags. */
  records: number;
  explanation?: ExplanationView;
}

export interface RecordView {
  number: number;
  revision: number;
  key: string;
  deleted: boolean;
  revealed: boolean;
  rows: FormRow[];
  addable: { key: string; name: string }[];
  findings: FindingView[];
  history: CorrectionView[];
  /** Its neighbours under the filter. After the last comes the first. */
  next?: number;
  previous?: number;
  worksheet: WorksheetView;
}

/** One record as a form. Identifiers are masked unless `reveal` is given. Both kinds of view are audited. */
export async function getRecord(
  platform: Platform,
  actor: Actor,
  { batchId, number, show, reveal = false }: { batchId: string; number: number; show?: unknown; reveal?: boolean },
): Promise<RecordView> {
  const work = await requireWork(platform, actor, "findings:read", batchId);
  const { db } = platform;
  const { spec } = work.sheet;
  const stored = await requireRecord(platform, work, number);
  const { organisationId } = work.batch.submitter;
  await audit(platform, actor, {
    action: reveal ? "record.revealed" : "record.viewed",
    organisationId,
    subjectId: batchId,
    details: { record: number },
  });

  const [record] = await readRecords(platform, work, [stored]);
  const { rows, findings: worded } = (await checkAlone(work.sheet, [record!])).records[0]!;
  const form = formRows(spec, record!, rows, reveal);
  const mask = reveal ? (message: string): string => message : masker(spec, rows);
  const { rules } = verdictOf(work);
  const explanations = await db.explanation.findMany({
    where: { batchId, number, status: { not: "lapsed" } },
    orderBy: { at: "desc" },
  });
  const findings = marksOf(stored).flatMap(({ rule, severity, field: id, row: given, settled }): FindingView[] => {
    const counted = rules.find((one) => one.rule === rule);
    const own = worded.findIndex(
      (one) => one.rule === rule && one.field === id && (given === undefined || one.row === given),
    );
    const explanation = explanations.find((one) => one.rule === rule);
    if (!counted && !settled) return [];
    const ofFile = `${(counted ?? explanation)?.title.replace(/\.$/, "")}. ${counted?.fix ?? ""} This is checked over the whole file, so reload the page a moment after you fix it.`;
    const place = id === undefined ? undefined : findField(spec, id);
    const field = place?.field.of ?? place?.field.id;
    const row = given ?? rows.findIndex(({ type }) => type === place?.type.key);
    return [
      {
        ...{ rule, severity, settled: settled !== undefined, records: counted?.records ?? 1 },
        ...(form[row]?.fields.some((one) => one.id === field) ? { row, field } : {}),
        message: own < 0 ? ofFile : mask(worded.splice(own, 1)[0]!.message),
        explanation: explanation && explanationView(platform, explanation),
      },
    ];
  });

  const shown = recordsShown(parseInput(recordFilter, { show }).show);
  async function neighbour(order: "asc" | "desc"): Promise<number | undefined> {
    const first = (range: object): Promise<{ number: number } | null> =>
      db.worksheetRecord.findFirst({
        where: { batchId, ...shown, number: range },
        orderBy: { number: order },
        select: { number: true },
      });
    return ((await first(order === "asc" ? { gt: number } : { lt: number })) ?? (await first({ not: number })))?.number;
  }
  return {
    ...{ number, revision: stored.revision, deleted: stored.deleted, revealed: reveal, key: maskedKey(spec, rows) },
    rows: form,
    addable: addableRows(spec, rows).map((key) => ({ key, name: spec.rows.find((type) => type.key === key)!.name })),
    findings: findings.sort((a, b) => Number(a.severity === "warning") - Number(b.severity === "warning")),
    history: await correctionViews(platform, work, { number, reveal }),
    next: await neighbour("asc"),
    previous: await neighbour("desc"),
    worksheet: await worksheetView(platform, actor, work),
  };
}

/** The form for a record that is to be keyed in. */
export async function getBlankRecord(platform: Platform, actor: Actor, batchId: string): Promise<FormRow[]> {
  const work = await requireCorrectable(platform, actor, batchId);
  const { record, rows } = await blankFor(platform, work);
  return formRows(work.sheet.spec, record, rows, false).map((row) => ({ ...row, removable: false }));
}
