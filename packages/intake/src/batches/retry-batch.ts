import { type Actor, requirePermission } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { queueCheck } from "../checks/queue-check.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { moveBatch } from "./move-batch.ts";
import { requireBatch } from "./require-batch.ts";

/** Checks a stalled batch again, once the fault on our side is mended. */
export async function retryBatch(platform: Platform, actor: Actor, batchId: string): Promise<void> {
  requirePermission(actor, "batches:retry");
  const batch = await requireBatch(platform, actor, "batches:retry", batchId);
  const moved = await change(platform, actor, (current) =>
    moveBatch(current, {
      batchId,
      from: { status: "stalled" },
      to: "queued",
      note: "Agency staff asked for another try.",
      data: { excused: batch.attempts },
    }),
  );
  if (!moved) throw new IntakeError("conflict", "Only a stalled batch can be tried again.");
  await queueCheck(platform, batch);
}
