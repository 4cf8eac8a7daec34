"use server";

import { type BatchDecision, explainReplacement, reviewBatch } from "@clearbatch/intake";
import { attempt, textOf } from "../../../server/forms.ts";
import { platform } from "../../../server/platform.ts";
import { requireActor } from "../../../server/session.ts";
import type { FormResult } from "../../../ui/form-result.ts";

export async function replacementAction(batchId: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await explainReplacement(platform(), actor, { batchId, reason: textOf(form, "reason") });
    return "Your reason is on record.";
  });
}

export async function reviewAction(batchId: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    const decision = textOf(form, "decision") as BatchDecision;
    await reviewBatch(platform(), actor, { batchId, decision, reason: textOf(form, "reason") });
    return "The decision is on record, and the submitter has been told.";
  });
}
