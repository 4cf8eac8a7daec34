import type { Actor } from "../access/actor.ts";
import { requireBatch } from "../batches/require-batch.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";

/** How far an upload has come. Only those who send for its organisation may ask, which leaves out staff. */
export async function getUpload(
  platform: Platform,
  actor: Actor,
  batchId: string,
): Promise<{ size: number; offset: number }> {
  const batch = await requireBatch(platform, actor, "batches:send", batchId);
  if (!batch.object) throw new IntakeError("not-found", "This batch has no upload.");
  return { size: Number(batch.size), offset: Number(batch.object.size) };
}
