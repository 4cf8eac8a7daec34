import type { Change } from "../access/audit.ts";
import type { NoticeTopic } from "../contacts/notice-topics.ts";
import { contactsFor } from "../contacts/recipients.ts";
import { queueEmail } from "../email/queue-email.ts";
import type { Notice } from "../generated/client.ts";
import type { Platform } from "../platform/platform.ts";

export type NewNotice = Pick<Notice, "submitterId" | "key" | "subject" | "text" | "path"> &
  Partial<Pick<Notice, "step" | "periodTo" | "authorName">> & { topic: NoticeTopic };

/** Puts a notice in the portal and emails the contacts who chose its topic. False if its key has been used. */
export async function postNotice(platform: Platform, change: Change, notice: NewNotice): Promise<boolean> {
  const { tx, now } = change;
  const { submitterId, topic, subject, text, path } = notice;
  const sentTo = await contactsFor(tx, submitterId, topic);
  const { count } = await tx.notice.createMany({ data: { ...notice, sentTo, createdAt: now }, skipDuplicates: true });
  if (count === 0) return false;
  // One contact may answer for several submitters.
  const { code } = await tx.submitter.findUniqueOrThrow({ where: { id: submitterId }, select: { code: true } });
  await queueEmail(platform, change, { to: sentTo, subject: `${subject} [${code}]`, text, path });
  return true;
}
