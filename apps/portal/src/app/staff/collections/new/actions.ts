"use server";

import { collectionFromTable, copyCollection } from "@clearbatch/intake";
import { redirect } from "next/navigation";
import { layoutOf } from "../../../../drafts/layout-of.ts";
import { attempt, fieldsOf } from "../../../../server/forms.ts";
import { platform } from "../../../../server/platform.ts";
import { requireActor } from "../../../../server/session.ts";
import type { FormResult } from "../../../../ui/form-result.ts";

export async function fromTableAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    const input = { ...fieldsOf(form, "title", "id", "kind"), ...(await layoutOf(form)) };
    const { id, unused } = await collectionFromTable(platform(), actor, input);
    redirect(`/staff/collections/${id}${unused.length > 0 ? `?unused=${unused.length}` : ""}`);
  });
}

export async function copyAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    redirect(`/staff/collections/${await copyCollection(platform(), actor, fieldsOf(form, "title", "id", "source"))}`);
  });
}
