import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { getAgency } from "../agency/get-agency.ts";
import { inProgress, type Move, moveBatch } from "../batches/move-batch.ts";
import type { BatchRow } from "../batches/require-batch.ts";
import { addressesOf } from "../contacts/recipients.ts";
import { queueEmail } from "../email/queue-email.ts";
import type { Platform } from "../platform/platform.ts";
import { requireRoom } from "../store/require-room.ts";

const mostAttempts = 5;

/**
 * Begins an attempt at a batch, and returns the condition under which that attempt may still move it. Attempts are
 * counted before any work, so that a file which kills the worker is set aside too.
 */
export async function claimBatch(platform: Platform, actor: Actor, batch: BatchRow): Promise<Move["from"] | undefined> {
  const { id: batchId, attempts, excused, status } = batch;
  const from = { status: { in: inProgress }, attempts };
  if (!inProgress.includes(status)) return undefined;
  if (attempts > excused) await requireRoom(platform);

  if (attempts - excused >= mostAttempts) {
    const { organisationId } = await getAgency(platform);
    await change(platform, actor, async (current) => {
      if (!(await moveBatch(current, { batchId, from, to: "stalled" }))) return;
      await queueEmail(platform, current, {
        to: await addressesOf(current.tx, organisationId, "batches:retry"),
        subject: "A batch could not be checked",
        text: `A batch was set aside after ${mostAttempts} tries, through a fault on our side. Its file and time of receipt are safe. The log gives the cause under ${batchId}. Once that is mended, try the batch again:`,
        path: `/batches/${batchId}`,
      });
    });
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
