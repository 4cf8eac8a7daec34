"use server";

import { isIntakeError, reprocessBatch } from "@clearbatch/intake";
import { attempt, textOf } from "../../../server/forms.ts";
import { platform } from "../../../server/platform.ts";
import { requireActor } from "../../../server/session.ts";
import type { FormResult } from "../../../ui/form-result.ts";

export async function reprocessAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  const batchId = /[\da-f-]{36}/.exec(textOf(form, "batch"))?.[0] ?? "";
  return attempt(async () => {
    try {
      await reprocessBatch(platform(), actor, batchId);
      return "The batch is queued to be checked again.";
    } catch (error) {
      if (!isIntakeError(error, "not-found")) throw error;
      return { error: "There is no such batch. Copy the address of its page." };
    }
  });
}
