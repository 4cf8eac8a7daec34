"use server";

import { acceptInvitation, stranger } from "@clearbatch/intake";
import { recoveryAdvice } from "../../../people/fields.tsx";
import { nextAuth, SignInRefused } from "../../../server/auth.ts";
import { attempt, textOf } from "../../../server/forms.ts";
import { platform } from "../../../server/platform.ts";
import { currentActor } from "../../../server/session.ts";
import type { FormResult } from "../../../ui/form-result.ts";

export async function acceptAction(secret: string, _: FormResult, form: FormData): Promise<FormResult> {
  const [password, code] = [textOf(form, "password"), textOf(form, "code")];
  const actor = (await currentActor()) ?? stranger;
  return attempt(async () => {
    const { email, recoveryCodes } = await acceptInvitation(platform(), actor, { secret, password, code });
    if (!recoveryCodes) return "You have accepted the invitation.";
    // The recovery codes must be shown even if this sign-in is throttled.
    await nextAuth.signIn("credentials", { email, password, code, redirect: false, redirectTo: "/" }).catch((error) => {
      if (!(error instanceof SignInRefused)) throw error;
    });
    return { done: `Your account is ready. ${recoveryAdvice}`, secrets: recoveryCodes };
  });
}
