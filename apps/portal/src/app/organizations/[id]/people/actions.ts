"use server";

import { invitePerson, type Role, setRoles, withdrawInvitation } from "@clearbatch/intake";
import { redirect } from "next/navigation";
import { attempt, fieldsOf, textsOf } from "../../../../server/forms.ts";
import { platform } from "../../../../server/platform.ts";
import { requireActor } from "../../../../server/session.ts";
import type { FormResult } from "../../../../ui/form-result.ts";

/** The operations refuse what is not a role. */
const rolesIn = (form: FormData): Role[] => [...new Set(textsOf(form, "roles"))] as Role[];

export async function inviteAction(organisationId: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  const person = fieldsOf(form, "name", "email");
  return attempt(async () => {
    await invitePerson(platform(), actor, { ...person, organisationId, roles: rolesIn(form) });
    return `An invitation is on its way to ${person.email}.`;
  });
}

/** Removes a member or an invitation, by the button that was pressed. */
export async function removeAction(organisationId: string, _: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  const { personId, invited } = fieldsOf(form, "personId", "invited");
  return attempt(async () => {
    if (invited) await withdrawInvitation(platform(), actor, { organisationId, email: invited });
    else await setRoles(platform(), actor, { organisationId, personId, roles: [] });
    if (personId === actor.personId) redirect("/");
    return invited ? "The invitation is withdrawn." : "Their access has ended, and so has that of their tokens.";
  });
}

export async function setRolesAction(
  organisationId: string,
  personId: string,
  _: FormResult,
  form: FormData,
): Promise<FormResult> {
  const actor = await requireActor();
  const roles = rolesIn(form);
  if (roles.length === 0) return { error: "No role is chosen.", fields: { roles: "Choose at least one role." } };
  return attempt(async () => {
    await setRoles(platform(), actor, { organisationId, personId, roles });
    redirect(personId === actor.personId ? "/account" : `/organizations/${organisationId}/people`);
  });
}
