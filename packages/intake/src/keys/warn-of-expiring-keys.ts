import { dayInWords } from "@clearbatch/validation";
import { type Actor, requireSystem } from "../access/actor.ts";
import { getAgency } from "../agency/get-agency.ts";
import { addressesOf, contactsFor } from "../contacts/recipients.ts";
import { queueEmail } from "../email/queue-email.ts";
import { dayIn, hours } from "../platform/clock.ts";
import type { Platform } from "../platform/platform.ts";
import { keyWarningDays } from "./list-submitter-keys.ts";

const lastWarningDays = 7;

/** Warns once a month ahead and once a week ahead, however often it runs. */
export async function warnOfExpiringKeys(platform: Platform, actor: Actor): Promise<void> {
  requireSystem(actor);
  const { db: tx, clock } = platform;
  const now = clock.now();
  const inDays = (days: number): Date => new Date(now.getTime() + hours(24 * days));
  const { timeZone } = await getAgency(platform);
  const keys = await tx.submitterKey.findMany({
    where: { revokedAt: null, expiresAt: { gt: now, lte: inDays(keyWarningDays) } },
    include: { organisation: { include: { submitters: true } } },
  });
  for (const { id, fingerprint, expiresAt, organisation } of keys) {
    if (!expiresAt) continue;
    const to = await addressesOf(tx, organisation.id, "keys:manage");
    for (const submitter of organisation.submitters) to.push(...(await contactsFor(tx, submitter.id, "expiring")));
    const day = dayIn(timeZone, expiresAt);
    await queueEmail(
      platform,
      { tx, now },
      {
        to,
        key: `key-expiring:${id}:${day}:${expiresAt <= inDays(lastWarningDays) ? "last" : "first"}`,
        subject: `A PGP key of ${organisation.name} expires on ${dayInWords(day)}`,
        text: `Once the key ${fingerprint} has expired, files signed with it are rejected. Add a new key, or extend this one and add it again.`,
        path: `/organizations/${organisation.id}/keys`,
      },
    );
  }
}
