import { type Actor, requireSystem } from "../access/actor.ts";
import { inProgress } from "../batches/move-batch.ts";
import type { Platform } from "../platform/platform.ts";
import { finishUpload } from "../uploads/finish-upload.ts";
import { queueCheck } from "./queue-check.ts";

/** Finds work that a crash or a lost job has stranded. A batch that still has its job is not queued twice. */
export async function sweepBatches(platform: Platform, actor: Actor): Promise<void> {
  requireSystem(actor);
  const unfinished = await platform.db.batch.findMany({
    where: { status: { in: ["receiving", ...inProgress] } },
    select: { id: true, size: true, status: true, object: { select: { size: true } } },
    orderBy: { receivedAt: "asc" },
  });
  for (const batch of unfinished) {
    if (batch.status !== "receiving") await queueCheck(platform, batch);
    else if (batch.object?.size === batch.size) await finishUpload(platform, actor, batch);
  }
}
