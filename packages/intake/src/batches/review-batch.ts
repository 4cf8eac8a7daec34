import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { type Change, change } from "../access/audit.ts";
import type { BatchStatus } from "../generated/enums.ts";
import { noticeOutcome } from "../notices/batch-notices.ts";
import { IntakeError } from "../platform/errors.ts";
import { requiredProse } from "../platform/inputs.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { acceptBatch } from "./accept-batch.ts";
import { outOfPlay } from "./acceptance.ts";
import { moveBatch } from "./move-batch.ts";
import { type BatchRow, requireBatch } from "./require-batch.ts";

const review = z.object({
  batchId: z.string(),
  decision: z.enum(["hold", "accept", "reject"], "Choose what to do with the batch."),
  reason: requiredProse("Give a reason. The submitter sees it."),
});

export type BatchDecision = z.output<typeof review>["decision"];

/** What staff can do with a batch as it stands. A test is never accepted, but can be let through a hold. */
export function decisionsFor({ status, test }: { status: BatchStatus; test: boolean }): BatchDecision[] {
  if (outOfPlay.includes(status)) return [];
  const accept = status === "held" || (!test && status !== "accepted");
  const hold = !test && status !== "held" && status !== "failed";
  return [...(accept ? ["accept" as const] : []), ...(hold ? ["hold" as const] : []), "reject"];
}

async function decide(current: Change, batch: BatchRow, decision: BatchDecision, reason: string): Promise<boolean> {
  const move = { batchId: batch.id, from: { status: batch.status } };
  const data = { acceptedAt: null, heldByStaff: decision === "hold" };
  if (decision === "hold")
    return moveBatch(current, { ...move, to: "held", note: `Held by the agency: ${reason}`, data });
  if (decision === "reject") {
    const rejection = { rejectionCode: "by-agency", rejection: `The agency rejected this batch: ${reason}` };
    return moveBatch(current, { ...move, to: "rejected", note: reason, data: { ...data, ...rejection } });
  }
  if (!(await moveBatch(current, { ...move, to: "passed", note: `Cleared by the agency: ${reason}`, data })))
    return false;
  if ((await acceptBatch(current, batch.id, { byStaff: true })) !== "locked") return true;
  throw new IntakeError("conflict", "This batch's period is locked. Unlock it first.");
}

/** Staff hold, accept or reject a batch that has its verdict, whatever that verdict is. */
export async function reviewBatch(platform: Platform, actor: Actor, input: z.input<typeof review>): Promise<void> {
  requirePermission(actor, "batches:review");
  const { batchId, decision, reason } = parseInput(review, input);
  const batch = await requireBatch(platform, actor, "batches:review", batchId);
  await change(platform, actor, async (current) => {
    if (!decisionsFor(batch).includes(decision) || !(await decide(current, batch, decision, reason))) {
      throw new IntakeError("conflict", "The batch has moved on, and that is no longer possible. Reload the page.");
    }
    const { organisationId } = batch.submitter;
    await current.audit({ action: "batch.reviewed", organisationId, subjectId: batchId, details: { decision } });
    await noticeOutcome(platform, current, batchId, "decision");
  });
}
