import { type Actor, actorOfToken, IntakeError, touchSession } from "@clearbatch/intake";
import { platform } from "../server/platform.ts";
import { currentActor, sessionSecret } from "../server/session.ts";

function isCrossSite({ headers }: Request): boolean {
  const origin = headers.get("Origin");
  if (!origin) return false;
  return origin !== platform().settings.url && origin.split("://")[1] !== headers.get("Host");
}

/** Programs send a token. The portal's own pages send their cookie. */
export async function authenticate(request: Request): Promise<Actor> {
  const authorisation = request.headers.get("Authorization");
  if (authorisation) {
    const actor = await actorOfToken(platform(), authorisation.replace(/^Bearer +/i, ""));
    if (actor) return actor;
    throw new IntakeError("not-signed-in", "The token is not valid: it is mistyped, has expired or was revoked.");
  }
  const actor = await currentActor();
  if (!actor) throw new IntakeError("not-signed-in", "Sign in, or send an API token as `Authorization: Bearer TOKEN`.");
  if (request.method === "GET" || request.method === "HEAD") return actor;
  if (isCrossSite(request)) throw new IntakeError("forbidden", "A page of another site may not act for you here.");
  // Someone who watches a long upload is not idle.
  await touchSession(platform(), (await sessionSecret()) ?? "");
  return actor;
}
