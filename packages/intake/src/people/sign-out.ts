import type { Actor } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { hashSecret } from "../access/secrets.ts";
import type { Platform } from "../platform/platform.ts";

/** Ends a session for good, so that a copy of its cookie is worthless. Holding its secret is the permission. */
export async function signOut(platform: Platform, actor: Actor, sessionSecret: string): Promise<void> {
  await change(platform, actor, async ({ tx, audit }) => {
    await tx.session.deleteMany({ where: { secretHash: hashSecret(sessionSecret) } });
    await audit({ action: "person.signed-out", subjectId: actor.personId });
  });
}
