import { randomUUID } from "node:crypto";
import { z } from "zod";
import { type Actor, requirePermission } from "../access/actor.ts";
import { type Change, change } from "../access/audit.ts";
import { hashSecret, newSecret } from "../access/secrets.ts";
import { countTry } from "../access/throttle.ts";
import { queueEmail } from "../email/queue-email.ts";
import type { Invitation, Person } from "../generated/client.ts";
import { Role } from "../generated/enums.ts";
import { hours } from "../platform/clock.ts";
import { IntakeError } from "../platform/errors.ts";
import { invalidFields, parseInput } from "../platform/parse-input.ts";
import type { Platform } from "../platform/platform.ts";
import { emailAddress, line } from "./fields.ts";
import { requireRolesFit, writeRoles } from "./set-roles.ts";
import { newTotpSecret } from "./totp.ts";

const daysValid = 7;

export const invitee = z.object({ name: line("the person's name"), email: emailAddress });

const newInvitation = invitee.extend({
  organisationId: z.string(),
  roles: z.array(z.enum(Role)).min(1, "Choose at least one role."),
});

type NewInvitation = z.output<typeof newInvitation>;

/** Replaces any earlier invitation to the same address, and returns the path of the new link. */
export async function writeInvitation(platform: Platform, current: Change, input: NewInvitation): Promise<string> {
  const { tx, now, audit } = current;
  const { organisationId, email, roles } = input;
  const organisation = await requireRolesFit(tx, organisationId, roles);
  if (await tx.membership.count({ where: { organisationId, person: { email } } })) {
    throw invalidFields({ email: `${email} already belongs to ${organisation.name}.` });
  }
  const [id, secret] = [randomUUID(), newSecret("cbi")];
  await tx.invitation.deleteMany({ where: { organisationId, email } });
  await tx.invitation.create({
    data: {
      ...{ ...input, id, secretHash: hashSecret(secret), createdAt: now },
      sealedTotpSecret: newTotpSecret(platform.keyring, id).sealed,
      expiresAt: new Date(now.getTime() + hours(24 * daysValid)),
    },
  });
  await audit({ action: "person.invited", organisationId, subjectId: id, details: { email, roles } });
  const path = `/invitation/${secret}`;
  await queueEmail(platform, current, {
    to: email,
    subject: `Set up your account for ${organisation.name}`,
    text: `You are invited to the data submission portal, for ${organisation.name}. Have a phone with an authenticator app at hand.\n\nThis link works once, within ${daysValid} days:`,
    path,
  });
  return path;
}

/** The link goes only to the person's mailbox, which is what proves their address. */
export async function invitePerson(
  platform: Platform,
  actor: Actor,
  input: z.input<typeof newInvitation>,
): Promise<void> {
  requirePermission(actor, "people:manage", input.organisationId);
  const invitation = parseInput(newInvitation, input);
  await countTry(platform, [[`invitations to ${invitation.organisationId}`, 100]]);
  await change(platform, actor, (current) => writeInvitation(platform, current, invitation));
}

export async function withdrawInvitation(
  platform: Platform,
  actor: Actor,
  { organisationId, email }: { organisationId: string; email: string },
): Promise<void> {
  requirePermission(actor, "people:manage", organisationId);
  await change(platform, actor, async ({ tx, audit }) => {
    const removed = await tx.invitation.deleteMany({ where: { organisationId, email } });
    if (removed.count > 0) await audit({ action: "person.invitation-withdrawn", organisationId, details: { email } });
  });
}

type WaysIn = Pick<Person, "passwordHash" | "sealedTotpSecret" | "providerSubject">;

/** Gives the invited roles. With `waysIn` the account is made, or made afresh if it belongs nowhere any more. */
export async function takeUpInvitation(
  current: Change,
  { id, email, name, organisationId, roles }: Invitation,
  waysIn?: WaysIn & { id?: string },
): Promise<Person> {
  const { tx, now, audit } = current;
  if ((await tx.invitation.deleteMany({ where: { id } })).count === 0) {
    throw new IntakeError("conflict", "This invitation has been used already.");
  }
  if (waysIn) {
    const data = { ...waysIn, name, lastTotpStep: 0 };
    const nothingOld = {
      sessions: { deleteMany: {} },
      recoveryCodes: { deleteMany: {} },
      passwordResets: { deleteMany: {} },
    };
    const made = await tx.person.upsert({
      where: { email },
      create: { ...data, email, createdAt: now },
      update: { ...data, ...nothingOld },
    });
    await audit({ action: "person.created", organisationId, subjectId: made.id, details: { email } });
  }
  const person = await tx.person.findUniqueOrThrow({ where: { email } });
  await writeRoles(current, { personId: person.id, organisationId, roles });
  return person;
}
