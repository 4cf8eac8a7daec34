import type { Change } from "../access/audit.ts";
import { refreshObligations } from "../calendar/refresh-obligations.ts";
import type { Prisma } from "../generated/client.ts";
import type { BatchStatus } from "../generated/enums.ts";
import { takeTurn } from "../organisations/submitter-view.ts";

/** A batch in one of these is the worker's to finish. */
export const inProgress: BatchStatus[] = ["queued", "verifying", "validating"];

export interface Move {
  batchId: string;
  /** What must still be true of the batch. */
  from: Prisma.BatchWhereInput;
  to: BatchStatus;
  /** For the timeline. */
  note?: string;
  data?: Prisma.BatchUncheckedUpdateManyInput;
}

/**
 * The only way in which a batch's status changes, so the obligations that it touches always follow. Returns false, and
 * does nothing, if someone else got there first.
 */
export async function moveBatch({ tx, now, audit }: Change, { batchId, from, to, note, data }: Move): Promise<boolean> {
  const owner = await tx.batch.findUnique({ where: { id: batchId }, select: { submitterId: true } });
  if (!owner) return false;
  await takeTurn(tx, owner.submitterId);
  const [batch] = await tx.batch.updateManyAndReturn({
    where: { ...from, id: batchId },
    data: { ...data, status: to },
    select: {
      specId: true,
      periodFrom: true,
      periodTo: true,
      test: true,
      submitter: { select: { organisationId: true } },
    },
  });
  if (!batch) return false;
  await tx.batchEvent.create({ data: { batchId, at: now, status: to, note } });
  await audit({ action: "batch.status-changed", ...batch.submitter, subjectId: batchId, details: { status: to } });
  const { specId, periodFrom, periodTo, test } = batch;
  if (specId && periodFrom && periodTo && !test && to !== "verifying" && to !== "validating") {
    await refreshObligations(tx, { ...owner, specId, period: { from: periodFrom, to: periodTo } });
  }
  return true;
}

export interface Rejection {
  code: string;
  message: string;
}

export function rejectBatch(change: Change, batchId: string, from: Move["from"], why: Rejection): Promise<boolean> {
  // A message may quote names from an archive, and PostgreSQL cannot store every character.
  const rejection = why.message.replaceAll("\0", "\ufffd");
  return moveBatch(change, { batchId, from, to: "rejected", data: { rejectionCode: why.code, rejection } });
}
