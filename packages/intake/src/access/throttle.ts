import { createHmac } from "node:crypto";
import { counted } from "@clearbatch/validation";
import { minutes } from "../platform/clock.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";

/** How many tries `what` may have in a quarter of an hour. */
export type Limit = [what: string, tries: number];

const window = minutes(15);

const keyOf = ({ keyring }: Platform, what: string): string =>
  createHmac("sha256", keyring.derive("throttle")).update(what).digest("hex");

/** Counts a try before it is made, so that tries side by side cannot outrun the count. Refuses one too many. */
export async function countTry(platform: Platform, limits: Limit[]): Promise<void> {
  const now = platform.clock.now();
  for (const [what, most] of limits) {
    const key = keyOf(platform, what);
    await platform.db.throttle.deleteMany({ where: { key, expiresAt: { lte: now } } });
    const { tries, expiresAt } = await platform.db.throttle.upsert({
      where: { key },
      create: { key, tries: 1, expiresAt: new Date(now.getTime() + window) },
      update: { tries: { increment: 1 } },
    });
    if (tries <= most) continue;
    const wait = counted(Math.ceil((expiresAt.getTime() - now.getTime()) / minutes(1)), "minute");
    throw new IntakeError("too-many-requests", `There have been too many tries. Wait ${wait}, then try again.`);
  }
}

/** Takes back the count of a try that went well. */
export async function forgiveTry(platform: Platform, limits: Limit[]): Promise<void> {
  const key = { in: limits.map(([what]) => keyOf(platform, what)) };
  await platform.db.throttle.updateMany({ where: { key, tries: { gt: 0 } }, data: { tries: { decrement: 1 } } });
}

export async function forgetTries(platform: Platform, limits: Limit[]): Promise<void> {
  await platform.db.throttle.deleteMany({ where: { key: { in: limits.map(([what]) => keyOf(platform, what)) } } });
}

/** For a public form that sends email, which must not become a way to flood a mailbox. */
export const mailLimits = (email: string, address = ""): Limit[] => [
  [`mail from ${address}`, 60],
  [`mail to ${email}`, 4],
];
