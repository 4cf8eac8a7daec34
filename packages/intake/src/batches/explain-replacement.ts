import { z } from "zod";
import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { takeTurn } from "../organisations/submitter-view.ts";
import { IntakeError } from "../platform/errors.ts";
import { requiredProse } from "../platform/inputs.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { acceptBatch } from "./accept-batch.ts";
import { outOfPlay } from "./acceptance.ts";
import { requireBatch } from "./require-batch.ts";

const explanation = z.object({ batchId: z.string(), reason: requiredProse("Say why the accepted data must change.") });

/** Gives the reason that a batch needs before it can replace accepted data. */
export async function explainReplacement(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof explanation>,
): Promise<void> {
  const { batchId, reason } = parseInput(explanation, input);
  const { submitter } = await requireBatch(platform, actor, "batches:send", batchId);
  await change(platform, actor, async (current) => {
    await takeTurn(current.tx, submitter.id);
    const { count } = await current.tx.batch.updateMany({
      where: { id: batchId, acceptedAt: null, status: { notIn: outOfPlay } },
      data: { replaceReason: reason },
    });
    if (count === 0) throw new IntakeError("conflict", "This batch no longer waits for a reason.");
    await current.audit({
      action: "batch.replacement-explained",
      organisationId: submitter.organisationId,
      subjectId: batchId,
    });
    await acceptBatch(current, batchId);
  });
}
