"use server";

import { declareNoData, requestExemption, requestExtension, sendLateNotice } from "@clearbatch/intake";
import { redirect } from "next/navigation";
import { attempt, textOf, textsOf } from "../../../server/forms.ts";
import { platform } from "../../../server/platform.ts";
import { requireActor } from "../../../server/session.ts";
import type { FormResult } from "../../../ui/form-result.ts";

const chosenIn = (form: FormData): { obligationIds: string[]; reason: string } => ({
  obligationIds: textsOf(form, "obligationIds"),
  reason: textOf(form, "reason"),
});

export async function extensionAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    const { id } = await requestExtension(platform(), actor, { ...chosenIn(form), dueOn: textOf(form, "dueOn") });
    redirect(`/requests/${id}`);
  });
}

export async function exemptionAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    const { id } = await requestExemption(platform(), actor, { ...chosenIn(form), to: textOf(form, "to") });
    redirect(`/requests/${id}`);
  });
}

export async function noDataAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    const declaration = chosenIn(form);
    await declareNoData(platform(), actor, declaration);
    redirect(`/obligations/${declaration.obligationIds[0]}`);
  });
}

export async function lateNoticeAction(
  obligationId: string,
  step: number,
  _: FormResult,
  form: FormData,
): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await sendLateNotice(platform(), actor, { obligationId, step, text: textOf(form, "text") });
    return "The notice has been sent.";
  });
}
