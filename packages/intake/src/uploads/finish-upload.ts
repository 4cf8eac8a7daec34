import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { moveBatch } from "../batches/move-batch.ts";
import { queueCheck } from "../checks/queue-check.ts";
import type { Batch } from "../generated/client.ts";
import { noticeReceipt } from "../notices/batch-notices.ts";
import type { Platform } from "../platform/platform.ts";

/** Fixes the time of receipt of a batch whose last byte is stored. */
export async function finishUpload(platform: Platform, actor: Actor, batch: Pick<Batch, "id" | "size">): Promise<void> {
  const moved = await change(platform, actor, async (current) => {
    const received = await moveBatch(current, {
      batchId: batch.id,
      from: { status: "receiving" },
      to: "queued",
      data: { receivedAt: current.now },
    });
    if (received) await noticeReceipt(platform, current, batch.id);
    return received;
  });
  if (moved) await queueCheck(platform, batch);
}
