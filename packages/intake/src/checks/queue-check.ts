import type { Batch } from "../generated/client.ts";
import type { Platform } from "../platform/platform.ts";

// Small files have a queue and threads of their own, so that they never wait behind a large one.
const smallFileBytes = 4 * 1024 * 1024;

/** Never throws: the batch is safe in its row, and the sweep will queue it if this could not. */
export async function queueCheck({ jobs, log }: Platform, { id, size }: Pick<Batch, "id" | "size">): Promise<void> {
  try {
    await jobs.add(size <= smallFileBytes ? "check-small" : "check-large", id, { batchId: id });
  } catch (err) {
    log.warn({ err, batchId: id }, "A batch could not be queued, and waits for the sweep");
  }
}
