"use server";

import { lockPeriod, unlockPeriod } from "@clearbatch/intake";
import { attempt, textOf } from "../../../server/forms.ts";
import { platform } from "../../../server/platform.ts";
import { requireActor } from "../../../server/session.ts";
import type { FormResult } from "../../../ui/form-result.ts";

export async function lockAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await lockPeriod(platform(), actor, {
      collectionId: textOf(form, "collectionId"),
      from: textOf(form, "from"),
      to: textOf(form, "to"),
      reason: textOf(form, "reason"),
    });
    return "The period is locked.";
  });
}

export async function unlockAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await unlockPeriod(platform(), actor, textOf(form, "id"));
    return "The period is open again.";
  });
}
