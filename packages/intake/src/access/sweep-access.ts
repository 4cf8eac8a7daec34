import { hours } from "../platform/clock.ts";
import type { Platform } from "../platform/platform.ts";
import { type Actor, requireSystem } from "./actor.ts";

/** Deletes what has run out. None of it works any more, so this only keeps the tables small. */
export async function sweepAccess({ db, clock }: Platform, actor: Actor): Promise<void> {
  requireSystem(actor);
  const now = clock.now();
  const where = { expiresAt: { lte: now } };
  await db.session.deleteMany({ where });
  await db.passwordReset.deleteMany({ where });
  await db.throttle.deleteMany({ where });
  // Anyone can begin a registration in another's name. One that was never opened holds nothing.
  const weekAgo = new Date(now.getTime() - hours(24 * 7));
  await db.registration.deleteMany({ where: { emailConfirmedAt: null, createdAt: { lt: weekAgo } } });
}
