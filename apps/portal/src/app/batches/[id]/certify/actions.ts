"use server";

import { attachForm, certifyBatch, getCertification, reopenBatch } from "@clearbatch/intake";
import { redirect } from "next/navigation";
import { attempt, textOf } from "../../../../server/forms.ts";
import { platform } from "../../../../server/platform.ts";
import { requireActor } from "../../../../server/session.ts";
import type { FormResult } from "../../../../ui/form-result.ts";

export async function certifyAction(
  batchId: string,
  token: string,
  _: FormResult,
  form: FormData,
): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await certifyBatch(platform(), actor, {
      batchId,
      token,
      title: textOf(form, "title"),
      attests: form.has("attests"),
    });
    redirect(`/batches/${batchId}/certify/${(await getCertification(platform(), actor, batchId)).receipts[0]?.id}`);
  });
}

export async function reopenAction(batchId: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await reopenBatch(platform(), actor, { batchId, reason: textOf(form, "reason") });
    redirect(`/batches/${batchId}`);
  });
}

export async function attachAction(batchId: string, name: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  const given = form.get("file");
  const file = given instanceof File ? given : new File([], "");
  return attempt(async () => {
    await attachForm(platform(), actor, {
      batchId,
      name,
      fileName: file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    });
    return "The form is attached.";
  });
}
