import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { moveBatch } from "../batches/move-batch.ts";
import { type BatchRow, requireBatch } from "../batches/require-batch.ts";
import { queueCheck } from "../checks/queue-check.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { stalledFollowUps } from "./stalled-follow-ups.ts";

/** Gives a worksheet or comparison that was set aside its tries back. The sweeps then queue it. */
function resumeFollowUps(
  platform: Platform,
  actor: Actor,
  { id: batchId, status, submitter }: BatchRow,
): Promise<boolean> {
  return change(platform, actor, async ({ tx, now, audit }) => {
    if ((await tx.batch.count({ where: { id: batchId, AND: await stalledFollowUps(tx) } })) === 0) return false;
    await tx.comparison.updateMany({ where: { batchId }, data: { attempts: 0 } });
    await tx.worksheet.updateMany({ where: { batchId }, data: { attempts: 0 } });
    await tx.batchEvent.create({ data: { batchId, at: now, status, note: "Agency staff asked for another try." } });
    await audit({ action: "batch.resumed", organisationId: submitter.organisationId, subjectId: batchId });
    return true;
  });
}

/** Reads a batch again, as after a mended spec or code set. Its time of receipt, runs and judgements all stay. */
export async function reprocessBatch(platform: Platform, actor: Actor, batchId: string): Promise<void> {
  requirePermission(actor, "batches:retry");
  const batch = await requireBatch(platform, actor, "batches:retry", batchId);
  if (await resumeFollowUps(platform, actor, batch)) return;
  const moved = await change(platform, actor, (current) =>
    moveBatch(current, {
      batchId,
      from: { status: { in: ["failed", "held", "stalled"] }, heldByStaff: false, objectId: { not: null } },
      to: "queued",
      note: "Agency staff asked for the file to be checked again.",
      data: { excused: batch.attempts },
    }),
  );
  if (!moved) {
    throw new IntakeError(
      "conflict",
      "Only a batch that has failed, has stalled or is held by its edits can be checked again.",
    );
  }
  await queueCheck(platform, batch);
}
