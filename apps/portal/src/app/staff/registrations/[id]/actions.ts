"use server";

import { decideRegistration } from "@clearbatch/intake";
import { attempt, fieldsOf } from "../../../../server/forms.ts";
import { platform } from "../../../../server/platform.ts";
import { requireActor } from "../../../../server/session.ts";
import type { FormResult } from "../../../../ui/form-result.ts";

export async function decideAction(id: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await decideRegistration(platform(), actor, id, fieldsOf(form, "decision", "code", "note"));
    return "Your decision is recorded, and the applicant has been told.";
  });
}
