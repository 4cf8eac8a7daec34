"use server";

import { addSubmitterKey, revokeSubmitterKey } from "@clearbatch/intake";
import { attempt, fieldsOf, fileOf, textOf } from "../../../../server/forms.ts";
import { platform } from "../../../../server/platform.ts";
import { requireActor } from "../../../../server/session.ts";
import type { FormResult } from "../../../../ui/form-result.ts";

export async function addKeyAction(organisationId: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  const file = fileOf(form, "file");
  const armored = file ? new Uint8Array(await file.arrayBuffer()) : textOf(form, "armored").trim();
  return attempt(async () => {
    const key = { ...fieldsOf(form, "code", "replaces"), organisationId, armored };
    const { fingerprint } = await addSubmitterKey(platform(), actor, key);
    return `The key ${fingerprint} is added, and your administrators have been told.`;
  });
}

export async function revokeKeyAction(organisationId: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await revokeSubmitterKey(platform(), actor, { organisationId, id: textOf(form, "id") });
    return "The key is revoked, and your administrators have been told.";
  });
}
