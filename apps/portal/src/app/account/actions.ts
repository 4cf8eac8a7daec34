"use server";

import { createToken, renewRecoveryCodes, replaceAuthenticator, revokeToken } from "@clearbatch/intake";
import { recoveryAdvice } from "../../people/fields.tsx";
import { attempt, fieldsOf, textOf, textsOf } from "../../server/forms.ts";
import { platform } from "../../server/platform.ts";
import { requireActor } from "../../server/session.ts";
import type { FormResult } from "../../ui/form-result.ts";

export async function renewCodesAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    return { done: recoveryAdvice, secrets: await renewRecoveryCodes(platform(), actor, textOf(form, "code")) };
  });
}

export async function replaceAuthenticatorAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await replaceAuthenticator(platform(), actor, fieldsOf(form, "secret", "newCode", "code"));
    return "From now on, use the codes of the new app. The old one no longer works.";
  });
}

export async function createTokenAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  const token = { ...fieldsOf(form, "organisationId", "name", "days"), scopes: textsOf(form, "scopes") };
  return attempt(async () => {
    return {
      done: "Copy this token now. It is not shown again.",
      secrets: [await createToken(platform(), actor, token)],
    };
  });
}

export async function revokeTokenAction(_: FormResult, form: FormData): Promise<FormResult> {
  const actor = await requireActor();
  return attempt(async () => {
    await revokeToken(platform(), actor, textOf(form, "id"));
    return "The token is revoked.";
  });
}
