import { isDeepStrictEqual } from "node:util";
import { settleTotals, Unworkable } from "@clearbatch/validation/corrections";
import { type Actor, requireSystem } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { loadSoundRecords, sealSoundRecords } from "../acknowledgements/accept-records.ts";
import { asksForTa1 } from "../acknowledgements/download-acknowledgement.ts";
import { requireBatch } from "../batches/require-batch.ts";
import { tendReviews } from "../certification/tend-reviews.ts";
import { Prisma, type WorksheetRecord } from "../generated/client.ts";
import { takeTurn } from "../organisations/submitter-view.ts";
import type { Platform } from "../platform/platform.ts";
import { requireRoom } from "../store/require-room.ts";
import { layOut, type Survey, surveyRecords } from "./lay-out.ts";
import { measureCorrected, recordCorrected } from "./measure-corrected.ts";
import { findOverlays, markColumns, type StoredMark, storeRecords, streamRecords } from "./stored-records.ts";
import { findWork, isChecked, openStatuses, queueWorksheet, seal, type Work } from "./worksheet.ts";

export const mostAttempts = 5;
const triesInOneJob = 3;

async function settledMarks(
  { db }: Platform,
  batchId: string,
  { findings, numbers }: Survey,
): Promise<Map<number, StoredMark[]>> {
  const marks = new Map<number, StoredMark[]>([...findings].map(([index, found]) => [numbers[index]!, found]));
  const where = { batchId, status: { in: ["confirmed" as const, "accepted" as const] } };
  for (const { number, rule, status } of await db.explanation.findMany({ where })) {
    for (const mark of marks.get(number) ?? []) if (mark.rule === rule) mark.settled = status as StoredMark["settled"];
  }
  return marks;
}

/** The stored records whose marks the whole file has changed, such as one that no longer has a twin. */
async function remarked(
  { db }: Platform,
  batchId: string,
  marks: Map<number, StoredMark[]>,
): Promise<WorksheetRecord[]> {
  const stored = await db.$queryRaw<WorksheetRecord[]>`
    SELECT * FROM "WorksheetRecord" WHERE "batchId" = ${batchId}
    AND (marks <> '[]' OR number IN (SELECT jsonb_array_elements_text(${JSON.stringify([...marks.keys()])}::jsonb)::int))`;
  return stored.flatMap((record) => {
    const columns = markColumns(marks.get(record.number) ?? []);
    return isDeepStrictEqual(columns.marks, record.marks) ? [] : [{ ...record, ...columns }];
  });
}

/** False if the batch changed meanwhile, so that the result was thrown away. */
async function checkWhole(platform: Platform, actor: Actor, given: Work): Promise<boolean> {
  const { work, records: fresh } = given.worksheet.recordsId
    ? { work: given, records: undefined }
    : await layOut(platform, given);
  const { batch, worksheet } = work;
  const batchId = batch.id;
  const overlays = await findOverlays(platform, batchId);
  const sheet =
    overlays.length > 0 ? await settleTotals(work.sheet, streamRecords(platform, work, overlays)) : work.sheet;
  const survey = await surveyRecords(platform, work, sheet, overlays, fresh);
  const marks = await settledMarks(platform, batchId, survey);
  const records =
    fresh?.map((record) =>
      marks.has(record.number) ? { ...record, ...markColumns(marks.get(record.number)!) } : record,
    ) ?? (await remarked(platform, batchId, marks));
  const corrected =
    worksheet.revision > 0 ? await measureCorrected(platform, work, { sheet, overlays, survey, marks }) : undefined;
  const sound = corrected ? undefined : await sealSoundRecords(platform, work, survey);

  const unneeded = await change(platform, actor, async (current) => {
    const { tx } = current;
    await takeTurn(tx, batch.submitterId);
    const { judgement, ...now } = await tx.batch.findUniqueOrThrow({
      where: { id: batchId },
      include: { judgement: true },
    });
    const isSame = judgement?.runId === work.run.id && isDeepStrictEqual(judgement.exceptions, work.exceptions);
    if (!isSame || (corrected && !openStatuses.includes(now.status))) return undefined;
    const { revision, checkedRevision, recordsId, sealedFrame } = worksheet;
    const sealedProfile = seal(platform, batchId, survey.profile);
    const { count } = await tx.worksheet.updateMany({
      where: { batchId, revision, checkedRevision },
      data: { recordsId, sealedFrame, sealedProfile, checkedRevision: revision, counts: Prisma.DbNull, attempts: 0 },
    });
    if (count === 0) return undefined;
    await storeRecords(tx, records);
    if (sound) await loadSoundRecords(platform, current, work, sound);
    return corrected ? recordCorrected(platform, current, work, now, corrected) : [];
  });
  const made = [fresh && worksheet.recordsId, corrected?.correctedId, corrected?.measurementId, sound?.loadedId];
  for (const id of unneeded ?? made) if (id) await platform.store.remove(id);
  return unneeded !== undefined;
}

/** A batch that is locked keeps the corrections that were checked before its lock. */
const owed = { OR: [{ revision: 0 }, { batch: { status: { in: openStatuses } } }], attempts: { lt: mostAttempts } };

/**
 * Lays a batch out record by record and, once it has corrections, checks the corrected file whole. That confirms the
 * counts which followed each change, and adds what only the whole file can tell. It is safe to call at any time.
 */
export async function checkWorksheet(platform: Platform, actor: Actor, batchId: string): Promise<void> {
  requireSystem(actor);
  const { worksheet } = platform.db;
  for (let tries = 0; tries < triesInOneJob; tries++) {
    const work = await findWork(platform, await requireBatch(platform, actor, "batches:read", batchId));
    if (!work || isChecked(work.worksheet)) break;
    if (work.worksheet.attempts > 0) await requireRoom(platform);
    // Counted before any work, so that a file which kills the worker is set aside.
    if ((await worksheet.updateMany({ where: { batchId, ...owed }, data: { attempts: { increment: 1 } } })).count === 0)
      break;
    if (!work.worksheet.recordsId && (await asksForTa1(platform, work)))
      await worksheet.update({ where: { batchId }, data: { asksForTa1: true } });
    try {
      if (await checkWhole(platform, actor, work)) break;
    } catch (error) {
      if (!(error instanceof Unworkable)) throw error;
      await worksheet.update({
        where: { batchId },
        data: { unworkable: error.message, checkedRevision: 0, attempts: 0 },
      });
    }
  }
  await tendReviews(platform, actor, batchId);
}

export const hasStalled = ({ worksheet }: Work): boolean => !isChecked(worksheet) && worksheet.attempts >= mostAttempts;

/** Queues the whole checks that a crash or a lost job has stranded, and opens and closes review windows. */
export async function sweepWorksheets(platform: Platform, actor: Actor): Promise<void> {
  requireSystem(actor);
  const { worksheet } = platform.db;
  const where = { ...owed, checkedRevision: { lt: worksheet.fields.revision } };
  for (const { batchId } of await worksheet.findMany({ where, select: { batchId: true } }))
    await queueWorksheet(platform, batchId);
  await tendReviews(platform, actor);
}
