import { addDays, dayInWords, daysBetween } from "@clearbatch/validation";
import { type Actor, requireSystem } from "../access/actor.ts";
import { getCollection } from "../agency/catalogue.ts";
import { getAgency } from "../agency/get-agency.ts";
import { contactsFor } from "../contacts/recipients.ts";
import { queueEmail } from "../email/queue-email.ts";
import type { Registration, Submitter } from "../generated/client.ts";
import { dayIn } from "../platform/clock.ts";
import type { Platform } from "../platform/platform.ts";

export interface Renewal {
  dueOn: string;
  status: "later" | "soon" | "overdue";
}

/** A registration sent within this many days before the yearly date counts for that date. */
const countsAheadDays = 92;
const remindDays = 30;

export function renewalOf(
  { collectionId, createdAt, registrations }: Submitter & { registrations: Registration[] },
  timeZone: string,
  now: Date,
): Renewal | undefined {
  const { reregisterBy } = getCollection(collectionId).workflow;
  if (!reregisterBy) return undefined;
  const sent = registrations.filter(({ status }) => status === "approved" || status === "submitted");
  const latest = Math.max(createdAt.getTime(), ...sent.map(({ submittedAt }) => submittedAt?.getTime() ?? 0));
  const coveredTo = addDays(dayIn(timeZone, new Date(latest)), countsAheadDays);
  const year = Number(coveredTo.slice(0, 4));
  const dueOn = `${`${year}-${reregisterBy}` > coveredTo ? year : year + 1}-${reregisterBy}`;
  const left = daysBetween(dayIn(timeZone, now), dueOn);
  return { dueOn, status: left < 0 ? "overdue" : left <= remindDays ? "soon" : "later" };
}

/** Writes once when a renewal is near, and once when it is late. */
export async function remindOfRenewals(platform: Platform, actor: Actor): Promise<void> {
  requireSystem(actor);
  const { db: tx, clock } = platform;
  const now = clock.now();
  const { timeZone } = await getAgency(platform);
  for (const submitter of await tx.submitter.findMany({ include: { registrations: true } })) {
    const renewal = renewalOf(submitter, timeZone, now);
    if (!renewal || renewal.status === "later") continue;
    const { id, code, collectionId, organisationId } = submitter;
    await queueEmail(
      platform,
      { tx, now },
      {
        to: await contactsFor(tx, id, "expiring"),
        key: `renewal:${id}:${renewal.dueOn}:${renewal.status}`,
        subject: `The yearly registration of ${code} ${renewal.status === "soon" ? "is" : "was"} due on ${dayInWords(renewal.dueOn)}`,
        text: `${getCollection(collectionId).title} asks you to register again each year. The form starts from your last answers.`,
        path: `/organizations/${organisationId}`,
      },
    );
  }
}
