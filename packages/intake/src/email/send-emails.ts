import { type Actor, requireSystem } from "../access/actor.ts";
import { getAgency } from "../agency/get-agency.ts";
import type { Email } from "../generated/client.ts";
import { minutes } from "../platform/clock.ts";
import type { Platform } from "../platform/platform.ts";
import { emailContext } from "./queue-email.ts";

// Waits double from one minute to about two hours, which outlasts a mail server that is down for a weekend.
const mostAttempts = 40;
const waitAfter = (attempts: number): number => minutes(2 ** Math.min(attempts, 7));

/** Books the next try before this one begins, so that two workers never both send, and a crash loses nothing. */
async function claim({ db, clock }: Platform, { id, attempts }: Email): Promise<boolean> {
  const dueAt = attempts + 1 < mostAttempts ? new Date(clock.now().getTime() + waitAfter(attempts)) : null;
  const where = { id, attempts, sentAt: null };
  return (await db.email.updateMany({ where, data: { attempts: attempts + 1, dueAt } })).count > 0;
}

/** Sends the messages that are due. Without a mail server they wait. */
export async function sendEmails(platform: Platform, actor: Actor): Promise<void> {
  requireSystem(actor);
  const { db, clock, keyring, settings, log } = platform;
  if (!settings.mail) return;
  const due = await db.email.findMany({ where: { dueAt: { lte: clock.now() } }, orderBy: { dueAt: "asc" }, take: 100 });
  if (due.length === 0) return;

  const agency = await getAgency(platform);
  const { createTransport } = await import("nodemailer");
  const transport = createTransport(settings.mail.url);
  for (const email of due) {
    if (!(await claim(platform, email))) continue;
    const where = { id: email.id };
    try {
      await transport.sendMail({
        from: { name: agency.name, address: settings.mail.from },
        to: { name: "", address: email.to },
        subject: email.subject,
        text: `${keyring.open(emailContext, email.sealedText)}\n\n-- \n${agency.name}\n`,
        messageId: `<${email.id}@${new URL(settings.url).hostname}>`,
        headers: { "Auto-Submitted": "auto-generated" },
      });
      await db.email.update({ where, data: { sentAt: clock.now(), dueAt: null, failure: null } });
    } catch (error) {
      const { message, responseCode = 0, command } = error as Error & { responseCode?: number; command?: string };
      const noSuchMailbox = command === "RCPT TO" && responseCode >= 500;
      log.warn({ emailId: email.id, reason: message }, "An email was not sent");
      await db.email.update({ where, data: { failure: message, dueAt: noSuchMailbox ? null : undefined } });
      // A server that does not answer would keep each of the rest waiting as long.
      if (responseCode === 0) break;
    }
  }
  transport.close();
}
