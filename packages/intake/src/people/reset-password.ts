import { z } from "zod";
import { stranger } from "../access/actor.ts";
import { change } from "../access/audit.ts";
import { asActor } from "../access/require-person.ts";
import { hashSecret, newSecret } from "../access/secrets.ts";
import { countTry, forgetTries, mailLimits } from "../access/throttle.ts";
import { queueEmail } from "../email/queue-email.ts";
import type { Person } from "../generated/client.ts";
import { hours } from "../platform/clock.ts";
import { IntakeError } from "../platform/errors.ts";
import { parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { emailAddress, newPassword } from "./fields.ts";
import { hashPassword } from "./passwords.ts";
import { accountLimits } from "./sign-in.ts";

/** Open to anyone, and answers alike whether or not the address has an account. */
export async function askForPasswordReset(
  platform: Platform,
  input: { email: string; address?: string },
): Promise<void> {
  const { email } = parseInput(z.object({ email: emailAddress }), input);
  await countTry(platform, mailLimits(email, input.address));
  await change(platform, stranger, async (current) => {
    const { tx, now, audit } = current;
    const person = await tx.person.findUnique({
      where: { email, passwordHash: { not: null }, memberships: { some: {} } },
    });
    if (!person) return;
    const secret = newSecret("cbr");
    const expiresAt = new Date(now.getTime() + hours(1));
    await tx.passwordReset.create({ data: { personId: person.id, secretHash: hashSecret(secret), expiresAt } });
    await audit({ action: "person.password-reset-asked", subjectId: person.id });
    await queueEmail(platform, current, {
      to: email,
      subject: "Choose a new password",
      text: "Someone asked for a new password for your account. If it was not you, do nothing.\n\nThis link works once, within an hour:",
      path: `/reset-password/${secret}`,
    });
  });
}

function ownerOf({ db, clock }: Platform, secret: string): Promise<Person | null> {
  const passwordResets = { some: { secretHash: hashSecret(secret), expiresAt: { gt: clock.now() } } };
  return db.person.findFirst({ where: { passwordResets } });
}

/** The address whose password a link sets. Holding the link's secret is the permission. */
export async function findPasswordReset(platform: Platform, secret: string): Promise<string | undefined> {
  return (await ownerOf(platform, secret))?.email;
}

/** Ends the person's sessions. It does not sign them in, so a mailbox alone never opens an account. */
export async function resetPassword(
  platform: Platform,
  input: { secret: string; password: string; address?: string },
): Promise<void> {
  const spent = new IntakeError("conflict", "This link has expired or has been used. Ask for a new one.");
  const person = await ownerOf(platform, input.secret);
  if (!person) throw spent;
  const passwordHash = await hashPassword(parseInput(z.object({ password: newPassword }), input).password);
  await change(platform, asActor(person), async (current) => {
    const { tx, audit } = current;
    if ((await tx.passwordReset.deleteMany({ where: { personId: person.id } })).count === 0) throw spent;
    await tx.person.update({ where: { id: person.id }, data: { passwordHash, sessions: { deleteMany: {} } } });
    await audit({ action: "person.password-set", subjectId: person.id });
    await queueEmail(platform, current, {
      to: person.email,
      subject: "Your password has been changed",
      text: "Your password for the data submission portal has been changed. If it was not you, tell your administrator now.",
    });
  });
  await forgetTries(platform, accountLimits(person.email, input.address));
}
