import { type Actor, requireSystem } from "../access/actor.ts";
import { hours } from "../platform/clock.ts";
import { isIntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { cancelUpload } from "../uploads/cancel-upload.ts";

/** Discards uploads that were begun long ago and never finished. */
export async function expireUploads(platform: Platform, actor: Actor): Promise<void> {
  requireSystem(actor);
  const before = new Date(platform.clock.now().getTime() - hours(platform.settings.limits.uploadHours));
  const abandoned = await platform.db.batch.findMany({
    where: { status: "receiving", createdAt: { lt: before } },
    select: { id: true, size: true, object: { select: { size: true } } },
  });
  // One whose last byte is stored is the sweep's to finish.
  for (const { id } of abandoned.filter(({ size, object }) => object?.size !== size)) {
    await cancelUpload(platform, actor, id).catch((error) => {
      if (!isIntakeError(error)) throw error;
    });
  }
}
