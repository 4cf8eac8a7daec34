import { settleTotals, writeFile } from "@clearbatch/validation/corrections";
import type { Actor } from "../access/actor.ts";
import { audit } from "../access/audit.ts";
import { withoutRecords } from "../acknowledgements/accept-records.ts";
import { openOriginal } from "../checks/open-batch.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { findOverlays, streamRecords } from "./stored-records.ts";
import { isChecked, isLocked, requireWork, type Work } from "./worksheet.ts";

export type DataKind = "original" | "corrected" | "rejected";

type Content = AsyncIterable<Uint8Array>;

async function original(platform: Platform, { batch, sheet, run }: Work): Promise<Content> {
  return (await openOriginal(platform, batch, sheet.spec.collection.package, run.startedAt)).content;
}

async function corrected(platform: Platform, work: Work): Promise<Content> {
  const { worksheet, batch } = work;
  if (isChecked(worksheet) || (await isLocked(platform.db, batch.id)))
    return worksheet.correctedId ? platform.store.open(worksheet.correctedId) : original(platform, work);
  const overlays = await findOverlays(platform, batch.id);
  if (overlays.length === 0) return original(platform, work);
  return writeFile(
    await settleTotals(work.sheet, streamRecords(platform, work, overlays)),
    streamRecords(platform, work, overlays),
  );
}

async function rejected(platform: Platform, work: Work): Promise<Content> {
  const { worksheet, batch } = work;
  if (worksheet.loaded === 0) return original(platform, work);
  if (!worksheet.loadedId) throw new IntakeError("not-found", "No records of this batch were rejected one by one.");
  const sound = await platform.db.worksheetRecord.findMany({
    where: { batchId: batch.id, errors: 0 },
    select: { number: true },
  });
  return withoutRecords(
    platform,
    work,
    sound.map(({ number }) => number),
  );
}

/** A data file in its own format and under its own name, which the collection may insist on. It is not masked. */
export async function downloadData(
  platform: Platform,
  actor: Actor,
  { batchId, kind }: { batchId: string; kind: DataKind },
): Promise<{ fileName: string; content: Content }> {
  const work = await requireWork(platform, actor, "findings:read", batchId);
  const content = await { original, corrected, rejected }[kind](platform, work);
  const { organisationId } = work.batch.submitter;
  await audit(platform, actor, { action: "data.downloaded", organisationId, subjectId: batchId, details: { kind } });
  return { fileName: work.batch.dataFileName, content };
}
