import type { Change } from "../access/audit.ts";
import { liveSession } from "../access/authenticate.ts";
import { hashSecret, newSecret } from "../access/secrets.ts";
import { hours, minutes } from "../platform/clock.ts";
import type { Platform } from "../platform/platform.ts";

const sessionLife = hours(12);

/** Returns the new session's secret. `by` says how the person proved who they are. */
export async function openSession({ tx, now, audit }: Change, personId: string, by: string): Promise<string> {
  const secret = newSecret("cbs");
  const expiresAt = new Date(now.getTime() + sessionLife);
  await tx.session.create({
    data: { secretHash: hashSecret(secret), personId, createdAt: now, activeAt: now, expiresAt },
  });
  await audit({ action: "person.signed-in", subjectId: personId, details: { by } });
  return secret;
}

/** Puts off the idle time-out, unless it has come. Holding the session's secret is the permission. */
export async function touchSession(platform: Platform, secret: string): Promise<void> {
  await platform.db.session.updateMany({
    where: liveSession(platform, secret),
    data: { activeAt: platform.clock.now() },
  });
}

/** How long a session has left, and whether activity can lengthen that. */
export async function sessionTimeLeft(
  platform: Platform,
  secret: string,
): Promise<{ seconds: number; final: boolean }> {
  const session = await platform.db.session.findFirst({ where: liveSession(platform, secret) });
  if (!session) return { seconds: 0, final: true };
  const idleAt = session.activeAt.getTime() + minutes(platform.settings.idleMinutes);
  const end = Math.min(idleAt, session.expiresAt.getTime());
  return { seconds: Math.ceil((end - platform.clock.now().getTime()) / 1000), final: end < idleAt };
}
