"use server";

import { addSubmitterKey, type NewKey } from "@clearbatch/intake";
import { attempt, textOf } from "../../server/forms.ts";
import { platform } from "../../server/platform.ts";
import { requireActor } from "../../server/session.ts";
import type { FormResult } from "../../ui/form-result.ts";

/** Registers the public half of a key that was made in the browser. */
export async function registerKeyAction(
  { organisationId, collectionId, armored }: NewKey,
  _previous: FormResult,
  form: FormData,
): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await addSubmitterKey(platform(), actor, { organisationId, collectionId, armored, code: textOf(form, "code") });
    return "The key is registered.";
  });
}
