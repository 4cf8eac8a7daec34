import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { inProgress, type Move, moveBatch } from "../batches/move-batch.ts";
import type { BatchRow } from "../batches/require-batch.ts";
import type { Platform } from "../platform/platform.ts";

const mostAttempts = 5;

/**
 * Begins an attempt at a batch, and returns the condition under which that attempt may still move it. Attempts are
 * counted before any work, so that a file which kills the worker is set aside too.
 */
export async function claimBatch(platform: Platform, actor: Actor, batch: BatchRow): Promise<Move["from"] | undefined> {
  const { id: batchId, attempts, excused, status } = batch;
  const from = { status: { in: inProgress }, attempts };
  if (!inProgress.includes(status)) return undefined;

  if (attempts - excused >= mostAttempts) {
    await change(platform, actor, (current) => moveBatch(current, { batchId, from, to: "stalled" }));
    platform.log.error({ batchId }, "A batch could not be checked, and is set aside for staff");
    return undefined;
  }
  const note = status === "queued" ? undefined : "The check was interrupted on our side, and has started again.";
  const data = { attempts: attempts + 1 };
  const claimed = await change(platform, actor, (current) =>
    moveBatch(current, { batchId, from, to: "verifying", note, data }),
  );
  return claimed ? { ...from, ...data } : undefined;
}
