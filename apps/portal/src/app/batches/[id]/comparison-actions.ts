"use server";

import { explainChange } from "@clearbatch/intake";
import { attempt, textOf } from "../../../server/forms.ts";
import { platform } from "../../../server/platform.ts";
import { requireActor } from "../../../server/session.ts";
import type { FormResult } from "../../../ui/form-result.ts";

export async function explainAction(batchId: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await explainChange(platform(), actor, { batchId, explanation: textOf(form, "explanation") });
    return "The explanation has been sent. The agency will now decide on the batch.";
  });
}
