"use server";

import { setAgencyDetails } from "@clearbatch/intake";
import { attempt, fieldsOf, fileOf } from "../../../../server/forms.ts";
import { platform } from "../../../../server/platform.ts";
import { requireActor } from "../../../../server/session.ts";
import type { FormResult } from "../../../../ui/form-result.ts";

export async function saveDetailsAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    const file = fileOf(form, "logo");
    const logo = file ? new Uint8Array(await file.arrayBuffer()) : form.has("removeLogo") ? null : undefined;
    const details = fieldsOf(form, "name", "timeZone", "contactEmail", "contactPhone");
    await setAgencyDetails(platform(), actor, { ...details, logo });
    return "The agency's details are saved.";
  });
}
