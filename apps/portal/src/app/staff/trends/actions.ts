"use server";

import { setTrendLimits } from "@clearbatch/intake";
import { attempt, textOf } from "../../../server/forms.ts";
import { platform } from "../../../server/platform.ts";
import { requireActor } from "../../../server/session.ts";
import type { FormResult } from "../../../ui/form-result.ts";

export async function trendLimitsAction(collectionId: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  const [volume = "", amount = "", mix = "", leastRecords = ""] = ["volume", "amount", "mix", "leastRecords"].map(
    (name) => textOf(form, name),
  );
  return attempt(async () => {
    await setTrendLimits(platform(), actor, { collectionId, volume, amount, mix, leastRecords });
    return "The limits are saved. They hold for files that arrive from now on.";
  });
}
