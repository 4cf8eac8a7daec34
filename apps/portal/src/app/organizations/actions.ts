"use server";

import {
  addAgent,
  extendRegistration,
  grantAgent,
  openProduction,
  renewRegistration,
  setContacts,
  withdrawAgent,
} from "@clearbatch/intake";
import { redirect } from "next/navigation";
import { attempt, entriesOf, fieldsOf, textOf } from "../../server/forms.ts";
import { platform } from "../../server/platform.ts";
import { requireActor } from "../../server/session.ts";
import type { FormResult } from "../../ui/form-result.ts";

export async function openProductionAction(submitterId: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await openProduction(platform(), actor, submitterId, textOf(form, "reason"));
    return "Production is open, and the submitter has been told.";
  });
}

export async function renewAction(submitterId: string): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => redirect(`/register/${await renewRegistration(platform(), actor, submitterId)}`));
}

export async function extendAction(organisationId: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  const wanted = { organisationId, collectionId: textOf(form, "collectionId") };
  return attempt(async () => redirect(`/register/${await extendRegistration(platform(), actor, wanted)}`));
}

export async function setContactsAction(submitterId: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await setContacts(platform(), actor, submitterId, entriesOf(form));
    return "The contacts are saved.";
  });
}

export async function addAgentAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  const agent = fieldsOf(form, "agentName", "name", "email");
  return attempt(async () => {
    await addAgent(platform(), actor, agent);
    return `${agent.agentName} is listed, and ${agent.email} is invited.`;
  });
}

/** One form both grants and withdraws, by the button that was pressed. */
export async function changeAgentsAction(organisationId: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  const { agentId, withdraw } = fieldsOf(form, "agentId", "withdraw");
  return attempt(async () => {
    if (withdraw) await withdrawAgent(platform(), actor, { organisationId, agentId: withdraw });
    else await grantAgent(platform(), actor, { organisationId, agentId });
    return withdraw ? "The agent has no access now." : "The agent may now file for you.";
  });
}
