import type { Counts } from "@clearbatch/validation";
import {
  type CheckedRecord,
  checkAlone,
  type FileRecord,
  followCounts,
  Unworkable,
} from "@clearbatch/validation/corrections";
import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import type { CorrectionKind, WorksheetRecord } from "../generated/client.ts";
import { asJson, type Transaction } from "../platform/database.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import {
  counting,
  keyFields,
  markColumns,
  marksOf,
  type StoredMark,
  searchKeys,
  storeRecords,
  valueIn,
} from "./stored-records.ts";
import { countsOf, isCorrectable, queueWorksheet, requireWork, seal, takeWorksheet, type Work } from "./worksheet.ts";

const askReason = "Say why you are making this change.";
export const reasonText = z.string(askReason).trim().min(1, askReason).max(500, "Keep the reason to 500 characters.");

/** What lies over a record's original. */
export type Overlay = Pick<WorksheetRecord, "deleted" | "sealedText">;

export interface ValueChange {
  /** Absent where a whole row was added or removed. */
  field?: string;
  name: string;
  from: string;
  to: string;
}

/** What a correction did to one record. */
export interface StoredStep {
  before: Overlay;
  after: Overlay;
  changes: ValueChange[];
}

export interface Step extends Pick<StoredStep, "changes"> {
  /** As it was when the change was worked out. A record that is being keyed in has the number zero. */
  stored: WorksheetRecord;
  overlay: Overlay;
  /** Undefined while it is not in the file. */
  before: FileRecord | undefined;
  after: FileRecord | undefined;
}

export interface Trial {
  steps: (Step & { was?: CheckedRecord; is?: CheckedRecord })[];
  alone: { before: Counts; after: Counts };
}

export async function requireCorrectable(platform: Platform, actor: Actor, batchId: string): Promise<Work> {
  const work = await requireWork(platform, actor, "batches:correct", batchId);
  if (!isCorrectable(work))
    throw new IntakeError(
      "conflict",
      "This file cannot be corrected on screen. Correct it in your own system, and send it again.",
    );
  if (!work.worksheet.recordsId)
    throw new IntakeError(
      "conflict",
      work.worksheet.unworkable ?? "The records are still being laid out. Try again in a moment.",
    );
  return work;
}

/** Turns the engine's refusal of a typed value into one for the form, where a field is named `ROW.FIELD`. */
export function refusing<Result>(edit: () => Result): Result {
  try {
    return edit();
  } catch (error) {
    if (!(error instanceof Unworkable)) throw error;
    const { change: typed, message } = error;
    throw new IntakeError("invalid-input", message, {}, typed ? { [`${typed.row}.${typed.field}`]: message } : {});
  }
}

/** Checks the records before and after, and stores nothing. */
export async function tryOut({ sheet }: Work, steps: Step[]): Promise<Trial> {
  const before = await checkAlone(
    sheet,
    steps.flatMap((step) => step.before ?? []),
  );
  const after = await checkAlone(
    sheet,
    steps.flatMap((step) => step.after ?? []),
  );
  const [was, is] = [before.records.values(), after.records.values()];
  const tried = steps.map((step) => ({
    ...step,
    was: step.before && was.next().value,
    is: step.after && is.next().value,
  }));
  if (tried.some((step) => step.is?.rows.length === 0))
    throw new IntakeError("invalid-input", "That would leave the record with nothing in it. Fill it in, or delete it.");
  return { steps: tried, alone: { before: before.counts, after: after.counts } };
}

/** A mark that the record does not earn by itself came from the whole file, and stays until that is checked again. */
function marksAfter({ was, is }: Trial["steps"][number], stored: WorksheetRecord): StoredMark[] {
  if (!is) return [];
  const own = new Set([...(was?.findings ?? []), ...is.findings].map(({ rule }) => rule));
  const carried = marksOf(stored).filter(({ rule }) => !own.has(rule));
  return [...is.findings, ...carried.map((mark) => ({ ...mark, settled: undefined }))];
}

export function countsAfter(work: Work, { steps, alone }: Trial): Counts {
  const changes = steps.map((step) => ({
    before: step.before && counting(marksOf(step.stored)),
    after: step.after && marksAfter(step, step.stored),
  }));
  return followCounts(work.sheet.spec, countsOf(work), changes, alone);
}

export async function overtaken(tx: Transaction, { batchId, number, revision }: WorksheetRecord): Promise<IntakeError> {
  const latest = await tx.correction.findUnique({ where: { batchId_revision: { batchId, revision } } });
  const message = `${latest?.author ?? "Someone"} changed record ${number} after you opened it, so nothing was saved. Check it as it now stands, then try again.`;
  return new IntakeError("conflict", message, { record: String(number) });
}

/** The steps with their records as they now are, which must be as the person saw them. */
async function stillCurrent(tx: Transaction, batchId: string, steps: Trial["steps"]): Promise<Trial["steps"]> {
  const numbers = steps.map(({ stored }) => stored.number);
  const now = await tx.$queryRaw<WorksheetRecord[]>`
    SELECT * FROM "WorksheetRecord" WHERE "batchId" = ${batchId} AND number = ANY(${numbers}::int[])`;
  const byNumber = new Map(now.map((record) => [record.number, record]));
  const current: Trial["steps"] = [];
  for (const step of steps) {
    const stored = byNumber.get(step.stored.number);
    if (stored && stored.revision !== step.stored.revision) throw await overtaken(tx, stored);
    const last = stored
      ? null
      : await tx.worksheetRecord.findFirst({ where: { batchId }, orderBy: { number: "desc" } });
    current.push({ ...step, stored: stored ?? { ...step.stored, number: (last?.number ?? 0) + 1 } });
  }
  return current;
}

/** The only way in which records change. Returns the correction's revision and its first record's number. */
export async function applyCorrection(
  platform: Platform,
  actor: Actor,
  work: Work,
  { trial, kind, reason, undoes }: { trial: Trial; kind: CorrectionKind; reason: string; undoes?: number },
): Promise<{ revision: number; number: number }> {
  const { batch, sheet, secret } = work;
  const batchId = batch.id;
  const done = await change(platform, actor, async (current) => {
    const { tx, now, audit } = current;
    const worksheet = await takeWorksheet(current, work);
    const run = await tx.run.findFirstOrThrow({
      where: { batchId, judgements: { some: { standsFor: { id: batchId } } } },
    });
    const steps = await stillCurrent(tx, batchId, trial.steps);
    const revision = worksheet.revision + 1;
    const counts = asJson(countsAfter({ ...work, worksheet, run }, { ...trial, steps }));
    await tx.worksheet.update({ where: { batchId }, data: { revision, counts, attempts: 0 } });

    const fields = keyFields(sheet.spec);
    const records = steps.map((step) => {
      const { stored, overlay, is } = step;
      const keys = is
        ? searchKeys(
            secret,
            fields.map((field) => valueIn(sheet.spec, is.rows, field)),
          )
        : stored.keys;
      return { ...stored, ...overlay, ...markColumns(marksAfter(step, stored)), revision, keys };
    });
    await storeRecords(tx, records);
    const author = {
      personId: actor.personId,
      author: actor.name,
      at: now,
      sealedReason: seal(platform, batchId, reason),
    };
    await tx.correction.create({ data: { batchId, revision, kind, size: steps.length, ...author } });
    await tx.correctedRecord.createMany({
      data: steps.map(({ stored: { number, deleted, sealedText }, overlay: after, changes }) => {
        const step: StoredStep = { before: { deleted, sealedText }, after, changes };
        return { batchId, revision, number, sealedStep: seal(platform, batchId, step) };
      }),
    });
    if (undoes) await tx.correction.updateMany({ where: { batchId, revision: undoes }, data: { undoneBy: revision } });
    await tx.$executeRaw`
      UPDATE "Explanation" SET status = 'lapsed' WHERE "batchId" = ${batchId} AND status <> 'refused'
      AND number = ANY(${records.map(({ number }) => number)}::int[])`;
    const { organisationId } = batch.submitter;
    await audit({
      action: "records.corrected",
      organisationId,
      subjectId: batchId,
      details: { kind, revision, records: steps.length },
    });
    return { revision, number: records[0]!.number };
  });
  await queueWorksheet(platform, batchId);
  return done;
}
