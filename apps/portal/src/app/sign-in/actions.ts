"use server";

import { signOut, stranger } from "@clearbatch/intake";
import { redirect } from "next/navigation";
import { nextAuth, SignInRefused } from "../../server/auth.ts";
import { ownPath } from "../../server/own-path.ts";
import { platform } from "../../server/platform.ts";
import { currentActor, sessionSecret } from "../../server/session.ts";

export interface Refusal {
  message: string;
  email: string;
  attempt: number;
}

export async function signInAction(previous: Refusal | undefined, form: FormData): Promise<Refusal> {
  const [email = "", password, code, next = ""] = ["email", "password", "code", "next"].map((key) =>
    String(form.get(key) ?? ""),
  );
  try {
    await nextAuth.signIn("credentials", { email, password, code, redirect: false, redirectTo: "/" });
  } catch (error) {
    if (error instanceof SignInRefused) return { message: error.reason, email, attempt: (previous?.attempt ?? 0) + 1 };
    throw error;
  }
  const path = ownPath(next);
  // The start page only redirects again, and the screen is blank meanwhile.
  redirect(path === "/" ? "/home" : path);
}

export async function signOutAction(): Promise<void> {
  const [actor, secret] = await Promise.all([currentActor(), sessionSecret()]);
  if (secret) await signOut(platform(), actor ?? stranger, secret);
  await nextAuth.signOut({ redirect: false, redirectTo: "/" });
  redirect("/sign-in");
}
