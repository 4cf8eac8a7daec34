import {
  blankRecord,
  checkAlone,
  editRecord,
  type FileRecord,
  findField,
  type RecordChange,
  type RecordRow,
} from "@clearbatch/validation/corrections";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import type { WorksheetRecord } from "../generated/client.ts";
import { IntakeError } from "../platform/errors.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import {
  applyCorrection,
  overtaken,
  reasonText,
  refusing,
  requireCorrectable,
  type Step,
  type Trial,
  tryOut,
  type ValueChange,
} from "./apply-correction.ts";
import { markColumns, readRecords, requireRecord } from "./stored-records.ts";
import { seal, type Work } from "./worksheet.ts";

const place = z.number().int().nonnegative();
const typed = z.array(z.object({ row: place, field: z.string().max(200), value: z.string().max(2000) })).max(5000);
/** `revision` is the record's as the person saw it. */
const seen = z.object({ batchId: z.string(), number: place, revision: place, reason: reasonText });
const correction = seen.extend({
  fields: typed.default([]),
  addRow: z.string().optional(),
  removeRow: place.optional(),
});
const addition = z.object({ batchId: z.string(), reason: reasonText, fields: typed });

export type RecordCorrection = z.input<typeof correction>;

/** One record with a change made to it, ready to be tried out. */
export function stepFor(
  platform: Platform,
  { sheet, batch }: Work,
  { stored, record, rows }: { stored: WorksheetRecord; record: FileRecord; rows: RecordRow[] },
  change: RecordChange,
): Step {
  const after = refusing(() => editRecord(sheet, record, rows, change));
  const changes: ValueChange[] = (change.fields ?? []).map(({ row, field, value }) => {
    const {
      index,
      field: { id, name },
    } = findField(sheet.spec, field)!;
    return { field: id, name, from: rows[row]!.values[index]!, to: value.trim() };
  });
  const nameOf = (key: string): string => sheet.spec.rows.find((type) => type.key === key)!.name;
  if (change.addRow !== undefined) changes.push({ name: nameOf(change.addRow), from: "", to: "added" });
  if (change.removeRow !== undefined)
    changes.push({ name: nameOf(rows[change.removeRow]!.type), from: "", to: "removed" });
  return {
    stored,
    before: record,
    after,
    changes,
    overlay: { deleted: false, sealedText: seal(platform, batch.id, after) },
  };
}

/** In X12 a value could land in a segment that the reader passes over. That must not look like a saved fix. */
function requireReadBack({ sheet }: Work, { steps }: Trial, { fields = [] }: RecordChange): void {
  if (sheet.spec.format.kind !== "x12") return;
  for (const { row, field, value } of fields.filter((one) => one.value.trim() !== "")) {
    const {
      type,
      index,
      field: { name },
    } = findField(sheet.spec, field)!;
    if (steps[0]!.is!.rows.some((read) => read.type === type.key && read.values[index] === value.trim())) continue;
    const message = `${name} cannot take that value here. Check it, or correct the file in your own system.`;
    throw new IntakeError("invalid-input", message, {}, { [`${row}.${field}`]: message });
  }
}

async function openSeen(
  platform: Platform,
  work: Work,
  { number, revision }: z.output<typeof seen>,
): Promise<[WorksheetRecord, FileRecord]> {
  const stored = await requireRecord(platform, work, number);
  if (stored.revision !== revision) throw await overtaken(platform.db, stored);
  if (stored.deleted) throw new IntakeError("conflict", "This record is deleted. Undo that first.");
  return [stored, (await readRecords(platform, work, [stored]))[0]!];
}

/** Changes one record's values, or adds or removes one of its rows. The change is kept even if errors remain. */
export async function correctRecord(platform: Platform, actor: Actor, input: RecordCorrection): Promise<void> {
  const work = await requireCorrectable(platform, actor, input.batchId);
  const given = parseInput(correction, input);
  const [stored, record] = await openSeen(platform, work, given);
  const { rows } = (await checkAlone(work.sheet, [record])).records[0]!;
  const step = stepFor(platform, work, { stored, record, rows }, given);
  if (JSON.stringify(step.after) === JSON.stringify(record))
    throw new IntakeError("invalid-input", "Nothing is different, so there is nothing to save.");
  const trial = await tryOut(work, [step]);
  requireReadBack(work, trial, given);
  await applyCorrection(platform, actor, work, { trial, kind: "change", reason: given.reason });
}

export async function deleteRecord(platform: Platform, actor: Actor, input: z.input<typeof seen>): Promise<void> {
  const work = await requireCorrectable(platform, actor, input.batchId);
  const given = parseInput(seen, input);
  const [stored, before] = await openSeen(platform, work, given);
  const overlay = { deleted: true, sealedText: stored.sealedText };
  const trial = await tryOut(work, [{ stored, before, after: undefined, overlay, changes: [] }]);
  await applyCorrection(platform, actor, work, { trial, kind: "delete", reason: given.reason });
}

export async function blankFor(platform: Platform, work: Work): ReturnType<typeof blankRecord> {
  const where = { batchId: work.batch.id, length: { gt: 0 } };
  const last = await platform.db.worksheetRecord.findFirstOrThrow({ where, orderBy: { number: "desc" } });
  return blankRecord(work.sheet, (await readRecords(platform, work, [last]))[0]!);
}

/** Keys in a record at the end of the file, and returns its number. */
export async function addRecord(platform: Platform, actor: Actor, input: z.input<typeof addition>): Promise<number> {
  const work = await requireCorrectable(platform, actor, input.batchId);
  const { batchId, reason, fields } = parseInput(addition, input);
  if (fields.every(({ value }) => value.trim() === ""))
    throw new IntakeError("invalid-input", "Fill in the record first.");
  const absent = { number: 0, offset: 0, length: 0, revision: 0, deleted: true, sealedText: null, keys: [] };
  const stored: WorksheetRecord = { batchId, ...absent, ...markColumns([]) };
  const step = stepFor(platform, work, { stored, ...(await blankFor(platform, work)) }, { fields });
  // Undoing this leaves a deleted record that still has its text.
  stored.sealedText = step.overlay.sealedText;
  const trial = await tryOut(work, [{ ...step, before: undefined, changes: [] }]);
  requireReadBack(work, trial, { fields });
  return (await applyCorrection(platform, actor, work, { trial, kind: "add", reason })).number;
}
