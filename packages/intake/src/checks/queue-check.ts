import { inProgress } from "../batches/move-batch.ts";
import type { Batch } from "../generated/client.ts";
import type { Platform } from "../platform/platform.ts";

// Small files have a queue and threads of their own, so that they never wait behind a large one.
export const smallFileBytes = 4 * 1024 * 1024;

/** Never throws: the batch is safe in its row, and the sweep will queue it if this could not. */
export async function queueCheck({ db, jobs, log }: Platform, { id, size }: Pick<Batch, "id" | "size">): Promise<void> {
  try {
    // Everyone's first file goes before anyone's second.
    const place = await db.batch.count({
      where: { status: { in: inProgress }, submitter: { batches: { some: { id } } } },
    });
    await jobs.add(size <= smallFileBytes ? "check-small" : "check-large", id, { batchId: id }, Math.max(place, 1));
  } catch (err) {
    log.warn({ err, batchId: id }, "A batch could not be queued, and waits for the sweep");
  }
}
