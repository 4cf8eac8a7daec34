import { PackageRejected } from "@clearbatch/envelope";
import { type Actor, requireSystem } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { getSpec } from "../agency/catalogue.ts";
import { getAgency } from "../agency/get-agency.ts";
import { periodOf } from "../batches/batch-view.ts";
import { getBatch } from "../batches/get-batch.ts";
import { type Move, moveBatch, type Rejection, rejectBatch } from "../batches/move-batch.ts";
import { type BatchRow, requireBatch } from "../batches/require-batch.ts";
import { compareBatches } from "../history/compare-batches.ts";
import { queueComparison } from "../history/owed.ts";
import { noticeOutcome } from "../notices/batch-notices.ts";
import { dayIn } from "../platform/clock.ts";
import type { Platform } from "../platform/platform.ts";
import { lockRejection, modeRejection, nameRejection } from "./admission.ts";
import { claimBatch } from "./claim-batch.ts";
import { measureUnderExceptions } from "./measure-under-exceptions.ts";
import { openJudged } from "./open-batch.ts";
import { recordRun } from "./record-run.ts";
import { withOwnFile } from "./write-month.ts";

async function attempt(
  platform: Platform,
  actor: Actor,
  batch: BatchRow,
  from: Move["from"],
): Promise<Rejection | undefined> {
  if (!batch.specId || !batch.receivedAt) throw new Error(`Batch ${batch.id} was queued without a spec or a receipt.`);
  const startedAt = platform.clock.now();
  const today = dayIn((await getAgency(platform)).timeZone, batch.receivedAt);
  const spec = getSpec(batch.specId, { today, period: periodOf(batch) });

  // A key that was revoked after the first reading must not spoil a second.
  const firstRun = await platform.db.run.findFirst({
    where: { batchId: batch.id },
    orderBy: { startedAt: "asc" },
    select: { startedAt: true },
  });
  const { fileName, content } = await openJudged(
    platform,
    batch,
    spec.collection.package,
    firstRun?.startedAt ?? startedAt,
  );
  const misnamed = await nameRejection(platform.db, batch, spec, fileName);
  if (misnamed) return misnamed;

  const move: Move = { batchId: batch.id, from, to: "validating", data: { dataFileName: fileName } };
  if (!(await change(platform, actor, (current) => moveBatch(current, move)))) return undefined;
  const measured = await measureUnderExceptions(platform, batch, { spec, today, fileName, content });
  const { declared } = measured.measurement;
  const refused = modeRejection(batch, spec, declared) ?? (await lockRejection(platform.db, batch, declared));
  if (refused) return refused;

  await recordRun(platform, actor, { ...measured, batch, from, startedAt });
  return undefined;
}

/**
 * Takes a received batch to its verdict or rejection. It is safe to call at any time, and twice at once. A fault on
 * our side is thrown and leaves the batch in progress, for the sweep to queue again. History comes only once the
 * verdict is stored, and with `compareLater` in a job of its own.
 */
export async function checkBatch(
  platform: Platform,
  actor: Actor,
  batchId: string,
  { compareLater = false } = {},
): Promise<void> {
  requireSystem(actor);
  const batch = await requireBatch(platform, actor, "batches:read", batchId);
  const from = await claimBatch(platform, actor, batch);
  if (!from) return;
  platform.log.info({ batchId, attempt: batch.attempts + 1 }, "A check has begun");

  const rejection = await attempt(platform, actor, await withOwnFile(platform, batch), from).catch((error) => {
    if (error instanceof PackageRejected) return error;
    throw error;
  });
  if (!rejection) {
    const waits = !compareLater && (await getBatch(platform, actor, batchId)).obstacle === "history";
    await (waits ? compareBatches(platform, actor, batch.submitterId) : queueComparison(platform, batch.submitterId));
    return;
  }
  await change(platform, actor, async (current) => {
    if (await rejectBatch(current, batchId, from, rejection)) await noticeOutcome(platform, current, batchId);
  });
}
