import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { requireBatch } from "../batches/require-batch.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";

/** Discards an unfinished upload. Only its audit entries remain. */
export async function cancelUpload(platform: Platform, actor: Actor, batchId: string): Promise<void> {
  const { objectId, submitter } = await requireBatch(platform, actor, "batches:send", batchId);
  await change(platform, actor, async ({ tx, audit }) => {
    const removed = await tx.batch.deleteMany({ where: { id: batchId, status: "receiving" } });
    if (removed.count === 0)
      throw new IntakeError("conflict", "This file has been received, so it cannot be discarded.");
    await audit({ action: "batch.cancelled", organisationId: submitter.organisationId, subjectId: batchId });
  });
  if (objectId) await platform.store.remove(objectId);
}
