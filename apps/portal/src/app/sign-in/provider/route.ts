import { notFound, redirect } from "next/navigation";
import type { NextRequest } from "next/server";
import { nextAuth, providerId } from "../../../server/auth.ts";
import { ownPath } from "../../../server/own-path.ts";
import { platform } from "../../../server/platform.ts";

/** Reached by a link, because the content security policy lets no form lead to another site. */
export async function GET({ nextUrl }: NextRequest): Promise<never> {
  const redirectTo = ownPath(nextUrl.searchParams.get("next") ?? "/");
  const { provider } = platform().settings;
  if (!provider) notFound();
  const address: string = await nextAuth.signIn(providerId, { redirect: false, redirectTo }).catch(() => "");
  redirect(address.includes("client_id=") ? address : "/sign-in?error=provider");
}
