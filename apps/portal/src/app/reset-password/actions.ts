"use server";

import { askForPasswordReset, resetPassword } from "@clearbatch/intake";
import { redirect } from "next/navigation";
import { clientAddress } from "../../server/client-address.ts";
import { attempt, textOf } from "../../server/forms.ts";
import { platform } from "../../server/platform.ts";
import type { FormResult } from "../../ui/form-result.ts";

export async function askForResetAction(_: FormResult, form: FormData): Promise<FormResult> {
  const email = textOf(form, "email");
  return attempt(async () => {
    await askForPasswordReset(platform(), { email, address: await clientAddress() });
    return `If ${email.trim()} has an account, a link is on its way there. It works for an hour.`;
  });
}

export async function resetAction(secret: string, _: FormResult, form: FormData): Promise<FormResult> {
  return attempt(async () => {
    await resetPassword(platform(), { secret, password: textOf(form, "password"), address: await clientAddress() });
    redirect("/sign-in?notice=password-set");
  });
}
