"use server";

import { addSshKey, removeSshKey } from "@clearbatch/intake";
import { refresh } from "next/cache";
import { attempt, textOf } from "../../server/forms.ts";
import { platform } from "../../server/platform.ts";
import { orNotFound, requireActor } from "../../server/session.ts";
import type { FormResult } from "../../ui/form-result.ts";

export async function addSshKeyAction(submitterId: string, _previous: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await addSshKey(platform(), actor, {
      submitterId,
      name: textOf(form, "name"),
      publicKey: textOf(form, "publicKey"),
      code: textOf(form, "code"),
    });
    return "The key is added, and works at once.";
  });
}

export async function removeSshKeyAction(keyId: string): Promise<void> {
  await orNotFound(removeSshKey(platform(), await requireActor(), keyId));
  refresh();
}
