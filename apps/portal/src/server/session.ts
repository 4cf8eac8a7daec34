import { type Actor, actorOfSession, isIntakeError } from "@clearbatch/intake";
import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { connection } from "next/server";
import { cache } from "react";
import { nextAuth } from "./auth.ts";
import { pathHeader } from "./path-header.ts";
import { platform } from "./platform.ts";

export async function sessionSecret(): Promise<string | undefined> {
  await connection();
  return (await nextAuth.auth())?.secret;
}

/** The signed-in person, if there is one. */
export const currentActor = cache(async (): Promise<Actor | undefined> => {
  const secret = await sessionSecret();
  return secret ? actorOfSession(platform(), secret) : undefined;
});

/** The first line of every page and action that is not public. */
export async function requireActor(): Promise<Actor> {
  const actor = await currentActor();
  if (actor) return actor;
  redirect(`/sign-in?${new URLSearchParams({ next: (await headers()).get(pathHeader) ?? "/" })}`);
}

/** Shows the not-found page when an operation will not give what a page is about. */
export async function orNotFound<Result>(operation: Promise<Result>): Promise<Result> {
  try {
    return await operation;
  } catch (error) {
    if (isIntakeError(error, "not-found") || isIntakeError(error, "forbidden")) notFound();
    throw error;
  }
}
