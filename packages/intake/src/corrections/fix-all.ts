import { createHash } from "node:crypto";
import { setImmediate as yieldToOthers } from "node:timers/promises";
import { checkAlone, findField, isError } from "@clearbatch/validation/corrections";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { IntakeError } from "../platform/errors.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import {
  applyCorrection,
  countsAfter,
  reasonText,
  requireCorrectable,
  type Step,
  type Trial,
  tryOut,
} from "./apply-correction.ts";
import { stepFor } from "./correct-record.ts";
import { maskedKey } from "./masking.ts";
import { type Progress, progressOf } from "./progress.ts";
import { marksOf, readRecords, requireRecord } from "./stored-records.ts";
import type { Work } from "./worksheet.ts";

/** The bad value is named by the place where one record holds it, so that it never travels in a request. */
const sharedFix = z.object({
  batchId: z.string(),
  number: z.number(),
  row: z.number(),
  field: z.string(),
  value: z.string().max(2000),
});

export type SharedFix = z.input<typeof sharedFix>;

export interface FixPreview {
  records: number;
  /** How many of them would have no error left, and how many would still be flagged on this field. */
  mended: number;
  stillFlagged: number;
  first: { number: number; key: string }[];
  after: Progress;
  /** Stands for exactly these records as they now are. */
  token: string;
}

const RECORDS_AT_ONCE = 2000;

async function tryEverywhere(platform: Platform, work: Work, fix: SharedFix): Promise<Trial> {
  const { sheet, batch } = work;
  const place = findField(sheet.spec, fix.field);
  const model = await requireRecord(platform, work, fix.number);
  const row = (await checkAlone(sheet, await readRecords(platform, work, [model]))).records[0]!.rows[fix.row];
  if (!place || row?.type !== place.type.key) throw new IntakeError("not-found", "This record has no such field.");
  const bad = row.values[place.index];
  const isOnField = (field = ""): boolean =>
    field === fix.field || findField(sheet.spec, field)?.field.of === fix.field;
  const rules = marksOf(model).flatMap(({ rule, field }) => (isOnField(field) ? rule : []));
  const flagged = await platform.db.worksheetRecord.findMany({
    where: { batchId: batch.id, rules: { hasSome: rules } },
    orderBy: { number: "asc" },
  });

  const steps: Step[] = [];
  for (let from = 0; from < flagged.length; from += RECORDS_AT_ONCE) {
    const some = flagged.slice(from, from + RECORDS_AT_ONCE);
    const records = await readRecords(platform, work, some);
    for (const [at, { rows }] of (await checkAlone(sheet, records)).records.entries()) {
      const marks = marksOf(some[at]!).filter(({ field, settled }) => isOnField(field) && !settled);
      const fields = rows.flatMap(({ type, values }, index) => {
        const isBad =
          type === row.type && values[place.index] === bad && marks.some((mark) => (mark.row ?? index) === index);
        return isBad ? [{ row: index, field: fix.field, value: fix.value }] : [];
      });
      if (fields.length > 0)
        steps.push(stepFor(platform, work, { stored: some[at]!, record: records[at]!, rows }, { fields }));
    }
    await yieldToOthers();
  }
  if (steps.length === 0) throw new IntakeError("conflict", "No record is flagged for that value any more.");
  if (fix.value.trim() === bad) throw new IntakeError("invalid-input", "Type the right value first.");
  return tryOut(work, steps);
}

const tokenOf = ({ steps }: Trial, { field, value }: SharedFix): string =>
  createHash("sha256")
    .update(JSON.stringify([field, value, steps.map(({ stored }) => [stored.number, stored.revision])]))
    .digest("hex");

/** What one fix would do to every record that is flagged for the same value in the same field. */
export async function previewFixAll(platform: Platform, actor: Actor, input: SharedFix): Promise<FixPreview> {
  const work = await requireCorrectable(platform, actor, input.batchId);
  const fix = parseInput(sharedFix, input);
  const trial = await tryEverywhere(platform, work, fix);
  const { steps } = trial;
  return {
    records: steps.length,
    mended: steps.filter(({ is }) => !is!.findings.some(isError)).length,
    stillFlagged: steps.filter(({ is }) => is!.findings.some(({ field }) => field === fix.field)).length,
    first: steps
      .slice(0, 5)
      .map(({ stored, was }) => ({ number: stored.number, key: maskedKey(work.sheet.spec, was!.rows) })),
    after: progressOf(work, countsAfter(work, trial)),
    token: tokenOf(trial, fix),
  };
}

/** Makes the fix that was previewed, as one correction. Returns how many records it changed. */
export async function fixAll(
  platform: Platform,
  actor: Actor,
  input: SharedFix & { token: string; reason: string },
): Promise<number> {
  const work = await requireCorrectable(platform, actor, input.batchId);
  const { token, reason, ...fix } = parseInput(sharedFix.extend({ token: z.string(), reason: reasonText }), input);
  const trial = await tryEverywhere(platform, work, fix);
  if (tokenOf(trial, fix) !== token)
    throw new IntakeError(
      "conflict",
      "Some of these records have changed since the preview, so nothing was saved. Preview it again.",
    );
  await applyCorrection(platform, actor, work, { trial, kind: "change", reason });
  return trial.steps.length;
}
