"use server";

import { setReportingStart } from "@clearbatch/intake";
import { attempt, textOf } from "../../../../server/forms.ts";
import { platform } from "../../../../server/platform.ts";
import { requireActor } from "../../../../server/session.ts";
import type { FormResult } from "../../../../ui/form-result.ts";

export async function startAction(submitterId: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await setReportingStart(platform(), actor, { submitterId, startsOn: textOf(form, "startsOn") });
    return "The calendar has been worked out again.";
  });
}
