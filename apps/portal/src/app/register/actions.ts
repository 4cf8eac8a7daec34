"use server";

import {
  attachDocument,
  getRegistration,
  removeDocument,
  saveRegistration,
  startRegistration,
  stranger,
  submitRegistration,
} from "@clearbatch/intake";
import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { documentPurposes } from "../../registration/registration-fields.tsx";
import { clientAddress } from "../../server/client-address.ts";
import { attempt, entriesOf, fieldsOf, fileOf, textOf } from "../../server/forms.ts";
import { platform } from "../../server/platform.ts";
import { currentActor } from "../../server/session.ts";
import type { FormResult } from "../../ui/form-result.ts";

export async function startAction(_: FormResult, form: FormData): Promise<FormResult> {
  const application = fieldsOf(form, "collectionId", "organisationName", "applicantName", "email");
  return attempt(async () => {
    await startRegistration(platform(), { ...application, address: await clientAddress() });
    return `We have emailed a link to ${application.email.trim()}. Open it to answer the questions.`;
  });
}

/** Whichever button was pressed, all that was typed or chosen is kept first. */
export async function saveAction(key: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = (await currentActor()) ?? stranger;
  return attempt(async () => {
    await saveRegistration(platform(), actor, key, entriesOf(form));
    // Documents that were attached must show, even if the rest is refused.
    refresh();
    for (const [index, purpose] of documentPurposes(await getRegistration(platform(), actor, key)).entries()) {
      const file = fileOf(form, `document-${index}`);
      if (!file) continue;
      const bytes = new Uint8Array(await file.arrayBuffer());
      await attachDocument(platform(), actor, key, { purpose, fileName: file.name, bytes });
    }
    if (form.has("remove")) await removeDocument(platform(), actor, key, textOf(form, "remove"));
    if (!form.has("send")) return "Your draft is saved. It has not been sent yet.";
    await submitRegistration(platform(), actor, key, entriesOf(form));
    redirect(`/register/${key}`);
  });
}
