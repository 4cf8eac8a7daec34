import { z } from "zod";
import { type Actor, can } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { moveBatch } from "../batches/move-batch.ts";
import { lockOn } from "../calendar/locks.ts";
import { requireWork, seal, type Work } from "../corrections/worksheet.ts";
import { takeTurn } from "../organisations/submitter-view.ts";
import { IntakeError } from "../platform/errors.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";

const reopening = z.object({
  batchId: z.string(),
  reason: z.string().trim().min(1, "Say why you are reopening it.").max(500),
});

/** Once a review window has closed, only staff can open it again. */
export function mayReopen({ clock }: Platform, actor: Actor, { batch, worksheet: { reviewEndsAt } }: Work): boolean {
  if (!batch.objectId || !["certified", "accepted", "held"].includes(batch.status)) return false;
  if (can(actor, "batches:review")) return true;
  return (
    can(actor, "batches:certify", batch.submitter.organisationId) && !(reviewEndsAt && reviewEndsAt <= clock.now())
  );
}

/** Voids the certification, which stays on record, and takes the batch out of the accepted data until it has another. */
export async function reopenBatch(platform: Platform, actor: Actor, input: z.input<typeof reopening>): Promise<void> {
  const work = await requireWork(
    platform,
    actor,
    can(actor, "batches:review") ? "batches:review" : "batches:certify",
    input.batchId,
  );
  const { batchId, reason } = parseInput(reopening, input);
  const { submitter, periodTo } = work.batch;
  await change(platform, actor, async (current) => {
    const { tx, now, audit } = current;
    await takeTurn(tx, submitter.id);
    if (await tx.batch.count({ where: { id: batchId, objectId: null } })) {
      throw new IntakeError(
        "conflict",
        "This batch's records have been deleted under the collection's retention rule. To change its data, send a new file.",
      );
    }
    if (!mayReopen(platform, actor, work))
      throw new IntakeError("conflict", "You cannot reopen this batch as it stands. Ask the agency.");
    if (await lockOn(tx, submitter.collectionId, periodTo ? [periodTo] : []))
      throw new IntakeError("conflict", "This batch's period is locked. The agency must unlock it first.");
    const { count } = await tx.certification.updateMany({
      where: { batchId, voidedAt: null },
      data: { voidedAt: now, voidedBy: actor.name, sealedVoidNote: seal(platform, batchId, reason) },
    });
    if (count === 0) throw new IntakeError("conflict", "This batch has no certification to void.");
    await tx.worksheet.updateMany({ where: { batchId, reviewEndsAt: { lte: now } }, data: { reviewEndsAt: null } });
    const note = `Reopened by ${actor.name}, which voids its certification.`;
    await moveBatch(current, {
      batchId,
      from: { status: { in: ["certified", "accepted"] } },
      to: "passed",
      note,
      data: { acceptedAt: null },
    });
    await audit({ action: "batch.reopened", organisationId: submitter.organisationId, subjectId: batchId });
  });
}
