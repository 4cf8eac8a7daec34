"use server";

import { postAnnouncement, removeAnnouncement } from "@clearbatch/intake";
import { attempt, textOf } from "../../../server/forms.ts";
import { platform } from "../../../server/platform.ts";
import { requireActor } from "../../../server/session.ts";
import type { FormResult } from "../../../ui/form-result.ts";

export async function postAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await postAnnouncement(platform(), actor, {
      collectionId: textOf(form, "collectionId"),
      title: textOf(form, "title"),
      text: textOf(form, "text"),
      until: textOf(form, "until"),
    });
    return "The announcement is posted.";
  });
}

export async function removeAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await removeAnnouncement(platform(), actor, textOf(form, "id"));
    return "The announcement is taken down.";
  });
}
