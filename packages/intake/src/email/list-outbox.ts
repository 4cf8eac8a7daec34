import { getAgency } from "../agency/get-agency.ts";
import { IntakeError } from "../platform/errors.ts";
import type { Platform } from "../platform/platform.ts";
import { emailContext } from "./queue-email.ts";

export interface OutboxMessage {
  id: string;
  to: string;
  subject: string;
  text: string;
  createdAt: Date;
}

/** Whether the outbox stands in for everyone's mailbox: only in a demo that has no mail server. */
export async function hasOutbox(platform: Platform): Promise<boolean> {
  return !platform.settings.mail && (await getAgency(platform)).demo;
}

/** The newest messages. Open to anyone, where there is an outbox. */
export async function listOutbox(platform: Platform, to = ""): Promise<OutboxMessage[]> {
  if (!(await hasOutbox(platform))) throw new IntakeError("not-found", "Only the demo has an outbox.");
  const emails = await platform.db.email.findMany({
    where: { to: { contains: to.trim().toLowerCase().replaceAll("\0", "") } },
    orderBy: [{ createdAt: "desc" }, { id: "desc" }],
    take: 50,
  });
  return emails.map(({ id, to, subject, sealedText, createdAt }) => {
    return { id, to, subject, createdAt, text: platform.keyring.open(emailContext, sealedText).toString() };
  });
}
