"use server";

import { addAgencyKey } from "@clearbatch/intake";
import { attempt, textOf } from "../../../server/forms.ts";
import { platform } from "../../../server/platform.ts";
import { requireActor } from "../../../server/session.ts";
import type { FormResult } from "../../../ui/form-result.ts";

export async function rotateKeyAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  const days = textOf(form, "overlapDays").trim();
  return attempt(async () => {
    await addAgencyKey(platform(), actor, { overlapDays: days ? Number(days) : Number.NaN });
    return "The new key is in use, and every submitter's administrators have been told.";
  });
}
